package io.busbar.platform.intake;

import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.time.Span;
import io.busbar.platform.intake.format.Cells;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The length of a row, in a file that gives only one of its ends. */
final class Steps {
    private static final int HOUR = 60;
    private static final int FIVE = 5;

    private final Body body;
    private final TimeColumns columns;
    private final Layout layout;
    private final String fileName;
    private final Map<String, OptionalInt> bySubject = new HashMap<>();
    private final SortedSet<Integer> used = new TreeSet<>();
    private final int forAll;

    Steps(Body body, TimeColumns columns, Layout layout, String fileName, ReadOptions options) {
        this.body = body;
        this.columns = columns;
        this.layout = layout;
        this.fileName = fileName.toLowerCase(Locale.ROOT);
        if (columns.lead().minutes() > 0) {
            forAll = columns.lead().minutes();
        } else if (layout.kind() == FileKind.PRICES) {
            forAll = priceMinutes(options);
        } else {
            forAll = options.get(ReadOption.STEP, Integer.class).orElse(0);
        }
        if (forAll > 0) {
            used.add(forAll);
        } else {
            survey();
        }
    }

    int minutes(Cells cells) {
        return forAll > 0
                ? forAll
                : bySubject
                        .getOrDefault(body.subject(cells), OptionalInt.empty())
                        .orElse(FIVE);
    }

    /** As {@code 5 or 60}. */
    String describe() {
        return used.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    }

    private void survey() {
        Map<String, Rhythm> rhythms = new LinkedHashMap<>();
        Map<String, Integer> firstLines = new HashMap<>();
        body.scan((ordinal, cells) -> {
            seconds(cells).ifPresent(second -> {
                String subject = body.subject(cells);
                rhythms.computeIfAbsent(subject, key -> new Rhythm()).add(second);
                firstLines.putIfAbsent(subject, cells.line());
            });
            return true;
        });
        rhythms.forEach((subject, rhythm) -> {
            OptionalInt minutes = rhythm.minutes();
            used.add(minutes.orElseThrow(() -> Refusal.of(Problem.of(
                            "ambiguous",
                            "the rows like this one keep no evident step; give both start and end columns, or %s MINUTES"
                                    .formatted(ReadOption.STEP.flag()))
                    .atLine(firstLines.getOrDefault(subject, 0))
                    .inColumn(columns.lead().header()))));
            bySubject.put(subject, minutes);
        });
    }

    /** PJM's hourly and five-minute real-time files have the same header. */
    private int priceMinutes(ReadOptions options) {
        if (!layout.has("total_lmp_rt") && !layout.has("lmp")) {
            return HOUR;
        }
        Optional<PriceKind> stated = options.get(ReadOption.PRICE_KIND, PriceKind.class);
        Rhythm hours = new Rhythm();
        boolean[] seen = {false, false};
        body.scan((ordinal, cells) -> {
            seconds(cells).ifPresent(second -> {
                seen[0] = true;
                seen[1] = second % Span.HOUR_SECONDS != 0;
                hours.add(second);
            });
            return !seen[1];
        });
        if (seen[1] || !seen[0]) {
            return FIVE;
        }
        if (hours.hasThreeHoursRunning()) {
            return HOUR;
        }
        if (stated.isPresent()) {
            return stated.get() == PriceKind.HOURLY || stated.get() == PriceKind.DAY_AHEAD ? HOUR : FIVE;
        }
        // PJM's name for the five-minute feed is rt_fivemin_hrl_lmps.
        if (fileName.contains("fivemin") || fileName.contains("rt_hrl")) {
            return fileName.contains("fivemin") ? FIVE : HOUR;
        }
        throw Refusal.of(Problem.of(
                "ambiguous",
                "these few real-time prices may be hourly or five-minute; say which with %s hourly or five-minute"
                        .formatted(ReadOption.PRICE_KIND.flag())));
    }

    /** Near enough for a rhythm: an Eastern time is a whole number of hours out. A bad cell is refused in its turn. */
    private OptionalLong seconds(Cells cells) {
        try {
            Stamp stamp = columns.read(cells, columns.lead());
            long second = stamp.wall() - (stamp.hasOffset() ? stamp.offset() : 0);
            return OptionalLong.of(Math.round(second / (double) Span.INTERVAL_SECONDS) * Span.INTERVAL_SECONDS);
        } catch (Refusal badCell) {
            return OptionalLong.empty();
        }
    }
}
