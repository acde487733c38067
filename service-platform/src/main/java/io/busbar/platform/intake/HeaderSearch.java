package io.busbar.platform.intake;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.intake.format.Cells;
import io.busbar.platform.intake.format.Limits;
import io.busbar.platform.intake.format.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks through the first lines of a table for the header, and so for the kind. */
final class HeaderSearch {
    private static final Comparator<Layout> NEARNESS = Comparator.comparing(Layout::plainlyMeant)
            .thenComparingInt(layout -> layout.score() - layout.lacking().size());

    private final List<FileKind> kinds;
    private final boolean resourceGiven;
    private List<Layout> candidates = List.of();
    private @Nullable Layout nearest;
    private @Nullable Refusal damage;
    private int lines;
    private boolean billPeriod;
    private boolean billSection;
    private boolean bill;

    HeaderSearch(Table table, ReadOptions options) throws IOException {
        kinds = options.get(ReadOption.KIND, FileKind.class).map(List::of).orElse(List.of(FileKind.values()));
        resourceGiven = options.values().containsKey(ReadOption.RESOURCE);
        try {
            table.scan(this::consider);
        } catch (Refusal refusal) {
            // With the wrong separator a sound file looks damaged, so this counts only if nothing else fits.
            damage = refusal;
        }
    }

    boolean found() {
        return bill || !candidates.isEmpty();
    }

    boolean isPjmBill() {
        return bill;
    }

    Optional<Refusal> damage() {
        return Optional.ofNullable(damage);
    }

    /** The one kind that the header fits. Refuses a header that is as likely to be another kind's. */
    Layout layout() {
        Layout best = Collections.max(
                candidates, Comparator.comparing(Layout::complete).thenComparingInt(Layout::score));
        for (Layout rival : candidates) {
            if (rival.kind() != best.kind() && (rival.complete() || rival.score() >= best.score())) {
                throw Refusal.of(Problem.of(
                                "columns",
                                "the header fits %s, but also %s%s; mend it, or say which with %s"
                                        .formatted(
                                                best.kind().keyword(),
                                                rival.kind().keyword(),
                                                rival.complete()
                                                        ? ""
                                                        : " without "
                                                                + rival.lacking()
                                                                        .get(0),
                                                ReadOption.KIND.flag()))
                        .atLine(best.header().line()));
            }
        }
        Refusal.throwIfAny(best.doubts());
        return best;
    }

    static Optional<Layout> nearest(List<HeaderSearch> searches) {
        return searches.stream()
                .flatMap(search -> Stream.ofNullable(search.nearest))
                .max(NEARNESS);
    }

    private boolean consider(Cells cells) {
        List<String> folded = cells.all().stream().map(Names::fold).toList();
        List<TimeColumn> times = new ArrayList<>();
        for (int index = 0; index < cells.size(); index++) {
            TimeColumn.of(index, cells.get(index)).ifPresent(times::add);
        }
        List<Layout> layouts = kinds.stream()
                .filter(kind -> !kind.columns().isEmpty())
                .map(kind -> new Layout(kind, cells, folded, times, resourceGiven))
                .toList();
        if (layouts.stream().anyMatch(Layout::complete)) {
            candidates = layouts.stream()
                    .filter(layout -> layout.lacking().size() <= 1)
                    .toList();
            return false;
        }
        for (Layout layout : layouts) {
            if (layout.score() > 0 && (nearest == null || NEARNESS.compare(layout, nearest) > 0)) {
                nearest = layout;
            }
        }
        // PJM's bill has a date in column 2 of its top lines, a section's name alone, then numbered lines.
        String first = Names.fold(cells.first());
        bill = billPeriod && billSection && cells.get(0).matches("\\d{4}") && kinds.contains(FileKind.PJM_BILL);
        billPeriod |= cells.get(1).matches("\\d{1,4}[/-]\\d{1,2}[/-]\\d{1,4}.*");
        billSection |= first.equals("charges") || first.equals("credits");
        return !bill && ++lines < Limits.TITLE_ROWS;
    }
}
