package io.busbar.platform.intake;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.Span;
import io.busbar.platform.intake.DoubledHour.Entry;
import io.busbar.platform.intake.DoubledHour.Slot;
import io.busbar.platform.intake.FileKind.Timing;
import io.busbar.platform.intake.format.Cells;
import io.busbar.platform.intake.format.Limits;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the time cells of one file's rows into market time. */
final class Spans {
    private static final long EARLIEST = Instant.parse("1990-01-01T00:00:00Z").getEpochSecond();
    private static final long LATEST = Instant.parse("2100-01-01T00:00:00Z").getEpochSecond();

    private final Body body;
    private final TimeColumns columns;
    private final @Nullable Steps steps;
    private final int grain;
    private final WallClock clock = new WallClock();
    private @Nullable Map<Slot, Long> doubled;
    private boolean withOffsets;
    private boolean withoutOffsets;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;

    Spans(Body body, Layout layout, Dates dates, String fileName, ReadOptions options) {
        this.body = body;
        this.columns = new TimeColumns(layout, dates, options);
        boolean bothEnds = columns.start != null && columns.end != null;
        this.steps = bothEnds ? null : new Steps(body, columns, layout, fileName, options);
        this.grain = layout.kind().timing() == Timing.HOURS ? Span.HOUR_SECONDS : Span.INTERVAL_SECONDS;
    }

    Span of(int ordinal, Cells cells) {
        long lead = instant(ordinal, cells, columns.lead(), columns.start == null);
        long start = lead;
        long end;
        if (steps == null) {
            end = instant(ordinal, cells, requireNonNull(columns.end), true);
        } else {
            int length = 60 * steps.minutes(cells);
            start = columns.start == null ? lead - length : lead;
            end = start + length;
            if (lead % length != 0 || length % grain != 0) {
                throw Refusal.of(Problem.input("a row of %d minutes cannot lie at %s in this kind of file"
                                .formatted(length / 60, Eastern.format(Instant.ofEpochSecond(lead))))
                        .inColumn(columns.lead().header()));
            }
        }
        if (columns.twin != null) {
            requireAgreement(cells, columns.twin, lead);
        }
        if (end - start > (long) Limits.ROW_DAYS * Stamp.DAY_SECONDS) {
            throw Refusal.of(Limits.passed("a row may span %,d days", Limits.ROW_DAYS));
        }
        Span span = new Span(Instant.ofEpochSecond(start), Instant.ofEpochSecond(end));
        first = Math.min(first, start);
        last = Math.max(last, end);
        return span;
    }

    /** The operating days of the rows so far. */
    Optional<DayRange> days() {
        return first < last
                ? Optional.of(new Span(Instant.ofEpochSecond(first), Instant.ofEpochSecond(last)).days())
                : Optional.empty();
    }

    String describe() {
        TimeColumn lead = columns.lead();
        String ends = steps == null
                ? "from %s to %s"
                        .formatted(
                                Names.quote(lead.header()),
                                Names.quote(requireNonNull(columns.end).header()))
                : "%s %s each interval of %s minutes"
                        .formatted(
                                Names.quote(lead.header()),
                                columns.start == null ? "ends" : "begins",
                                steps.describe());
        String zone = withOffsets ? "by their offsets, else Eastern" : "Eastern";
        if (!withoutOffsets) {
            zone = columns.isUtc(lead) ? "UTC" : "by their offsets";
        }
        return ends + ", " + zone + (doubled == null ? "" : "; the repeated autumn hour by the order of the rows");
    }

    private long instant(int ordinal, Cells cells, TimeColumn column, boolean end) {
        try {
            Stamp stamp = columns.read(cells, column);
            if (stamp.wall() < EARLIEST || stamp.wall() >= LATEST) {
                throw Refusal.of(
                        Problem.input(Names.quote(cells.get(column.index())) + " is not between 1990 and 2099"));
            }
            if (stamp.nanos() != 0 || (stamp.wall() - (stamp.hasOffset() ? stamp.offset() : 0)) % grain != 0) {
                throw offMark(stamp, cells.get(column.index()));
            }
            if (stamp.hasOffset()) {
                withOffsets = true;
                return stamp.wall() - stamp.offset();
            }
            withoutOffsets = true;
            OptionalLong steady = clock.onSteadyDay(stamp.wall());
            return steady.isPresent() && !stamp.starred()
                    ? steady.getAsLong()
                    : onChangingDay(stamp, new Slot(ordinal, end));
        } catch (Refusal refusal) {
            throw Row.inColumn(refusal, column.header());
        }
    }

    private long onChangingDay(Stamp stamp, Slot slot) {
        Set<Long> meanings = new HashSet<>(DoubledHour.meanings(stamp, slot.end(), false));
        meanings.addAll(DoubledHour.meanings(stamp, slot.end(), true));
        if (meanings.isEmpty()) {
            throw noSuchTime(stamp);
        }
        if (stamp.starred() && !WallClock.nearDoubledHour(stamp.wall())) {
            throw Refusal.of(
                    Problem.input("a * marks the repeated autumn hour, but %s came once".formatted(stamp.local())));
        }
        if (meanings.size() == 1) {
            return meanings.iterator().next();
        }
        if (doubled == null) {
            doubled = placeDoubledHours();
        }
        Long placed = doubled.get(slot);
        if (placed == null) {
            throw cameTwice(stamp, ", and the order of the rows does not show which this is");
        }
        return placed;
    }

    static Refusal noSuchTime(Stamp stamp) {
        return Refusal.of(Problem.input(
                "there is no such time as %s Eastern: the clocks went from 02:00 to 03:00 (for UTC, give %s)"
                        .formatted(stamp.local(), ReadOption.UTC.flag())));
    }

    static Refusal cameTwice(Stamp stamp, String more) {
        return Refusal.of(Problem.of(
                "ambiguous",
                "%s came twice in Eastern time%s; write the offset, -04:00 for the first or -05:00 for the second (for UTC, give %s)"
                        .formatted(stamp.local(), more, ReadOption.UTC.flag())));
    }

    private Map<Slot, Long> placeDoubledHours() {
        Map<String, List<Entry>> nights = new HashMap<>();
        body.scan((ordinal, cells) -> {
            entry(ordinal, cells)
                    .ifPresent(entry -> Stream.of(entry.start(), entry.end())
                            .filter(stamp -> stamp != null && WallClock.nearDoubledHour(stamp.wall()))
                            .findFirst()
                            .ifPresent(stamp -> nights.computeIfAbsent(
                                            body.subject(cells) + stamp.wall() / Stamp.DAY_SECONDS,
                                            key -> new ArrayList<>())
                                    .add(entry)));
            return true;
        });
        Map<Slot, Long> placed = new HashMap<>();
        nights.values().forEach(night -> placed.putAll(DoubledHour.place(night)));
        return placed;
    }

    private Optional<Entry> entry(int ordinal, Cells cells) {
        try {
            return Optional.of(new Entry(
                    ordinal,
                    columns.start == null ? null : columns.read(cells, columns.start),
                    columns.end == null ? null : columns.read(cells, columns.end)));
        } catch (Refusal refusedInItsTurn) {
            return Optional.empty();
        }
    }

    /** Two columns that disagree show that a spreadsheet has rewritten one of them. */
    private void requireAgreement(Cells cells, TimeColumn twin, long instant) {
        String text = cells.get(twin.index());
        try {
            Stamp stamp = text.isEmpty() ? null : columns.read(cells, twin);
            if (stamp == null || clock.onSteadyDay(stamp.wall()).orElse(0) == instant) {
                return;
            }
            boolean end = columns.start == null;
            if (!DoubledHour.meanings(stamp, end, false).contains(instant)
                    && !DoubledHour.meanings(stamp, end, true).contains(instant)) {
                throw Refusal.of(Problem.input("%s is not the time that %s gives, %s"
                        .formatted(
                                Names.quote(text),
                                Names.quote(columns.lead().header()),
                                Eastern.format(Instant.ofEpochSecond(instant)))));
            }
        } catch (Refusal refusal) {
            throw Row.inColumn(refusal, twin.header());
        }
    }

    private Refusal offMark(Stamp stamp, String text) {
        long offset = stamp.hasOffset() ? stamp.offset() : 0;
        long nearest = Math.floorDiv(stamp.wall() - offset + grain / 2, grain) * grain + offset;
        return Refusal.of(Problem.input("%s is not on %s; the nearest is %s"
                .formatted(
                        Names.quote(text),
                        grain == Span.HOUR_SECONDS ? "a whole hour" : "a five-minute mark",
                        LocalDateTime.ofEpochSecond(nearest, 0, ZoneOffset.UTC))));
    }
}
