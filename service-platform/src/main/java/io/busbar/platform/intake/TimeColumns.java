package io.busbar.platform.intake;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.intake.ReadOptions.Stamps;
import io.busbar.platform.intake.TimeColumn.Mark;
import io.busbar.platform.intake.TimeColumn.Zone;
import io.busbar.platform.intake.format.Cells;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns from which a row's times are taken, chosen among all that name a time. There is a start, an end or both. */
final class TimeColumns {
    static final String ZONE_COLUMN = "time_zone";

    private static final Set<String> EASTERN =
            Set.of("", "ept", "et", "eastern", "useastern", "americanewyork", "local");
    private static final int LONGEST_CLOCK = 2;

    final @Nullable TimeColumn start;
    final @Nullable TimeColumn end;
    /** An Eastern twin of a UTC column, which must agree with it. */
    final @Nullable TimeColumn twin;

    private final @Nullable TimeColumn date;
    private final Dates dates;
    private final boolean utc;
    private final int zoneIndex;

    TimeColumns(Layout layout, Dates dates, ReadOptions options) {
        this.dates = dates;
        this.utc = options.get(ReadOption.UTC, Boolean.class).orElse(false);
        this.zoneIndex = Optional.ofNullable(layout.places().get(ZONE_COLUMN))
                .map(Layout.Place::index)
                .orElse(-1);
        List<TimeColumn> all = layout.times();
        Optional<TimeColumn> first = best(all, Mark.START, layout);
        Optional<TimeColumn> last = best(all, Mark.END, layout);
        Optional<TimeColumn> day =
                all.stream().filter(time -> time.mark() == Mark.DATE).findFirst();
        if (first.isEmpty() && last.isEmpty()) {
            TimeColumn only = best(all, Mark.UNSAID, layout).or(() -> day).orElseThrow();
            Stamps stamps = options.get(ReadOption.STAMPS, Stamps.class)
                    .orElseThrow(() -> refusal(
                            layout,
                            only,
                            "the header does not say whether these times begin or end their intervals; say which with "
                                    + ReadOption.STAMPS.flag() + " beginning or ending"));
            first = Optional.of(only).filter(column -> stamps == Stamps.BEGINNING);
            last = Optional.of(only).filter(column -> stamps == Stamps.ENDING);
        }
        this.start = first.orElse(null);
        this.end = last.orElse(null);
        this.date = day.orElse(null);
        TimeColumn lead = requireNonNullElse(start, end);
        this.twin = all.stream()
                .filter(time -> lead.zone() == Zone.UTC && time.mark() == lead.mark() && time.zone() == Zone.EASTERN)
                .findFirst()
                .orElse(null);
    }

    /** The column that every row's time hangs on. */
    TimeColumn lead() {
        return requireNonNullElse(start, end);
    }

    boolean isUtc(TimeColumn column) {
        Zone zone = column.zone() == Zone.UNSAID && date != null ? date.zone() : column.zone();
        return zone == Zone.UTC || (zone == Zone.UNSAID && utc);
    }

    /** A cell's time, with the offset filled in where the column is UTC. */
    Stamp read(Cells cells, TimeColumn column) {
        String text = cells.get(column.index());
        Stamp stamp = date != null && isClockOnly(text) ? onDate(cells, column, date) : dates.stamp(text);
        String zone = cells.get(zoneIndex);
        if (!zone.isEmpty() && !stamp.hasOffset() && column.zone() == Zone.UNSAID) {
            return EASTERN.contains(Names.fold(zone)) ? stamp : dates.stamp(stamp.local() + " " + zone);
        }
        return stamp.hasOffset() || !isUtc(column)
                ? stamp
                : new Stamp(stamp.wall(), stamp.nanos(), 0, false, stamp.bareHour());
    }

    private Stamp onDate(Cells cells, TimeColumn column, TimeColumn day) {
        boolean crossed = column.zone() != Zone.UNSAID && (column.zone() == Zone.UTC) != isUtc(day);
        if (crossed && twin != null) {
            throw Refusal.of(Problem.of(
                    "ambiguous", "one date column cannot serve both UTC and Eastern times; remove one of the two"));
        }
        Stamp stamp = dates.stamp(dates.date(cells.get(day.index())) + " " + cells.get(column.index()));
        boolean ends = end != null && column.index() == end.index();
        if (ends
                && stamp.local().toLocalDate().atStartOfDay().equals(stamp.local())
                && !cells.get(column.index()).startsWith("24")) {
            if (start == null) {
                throw Refusal.of(
                        Problem.of(
                                "ambiguous",
                                "an interval that ends at 00:00 may open or close its date; write 24:00 on the day that it closes"));
            }
            return new Stamp(stamp.wall() + Stamp.DAY_SECONDS, 0, stamp.offset(), false, stamp.bareHour());
        }
        return stamp;
    }

    private static boolean isClockOnly(String text) {
        int digits = 0;
        while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
            digits++;
        }
        return digits > 0
                && digits <= LONGEST_CLOCK
                && (digits == text.length() || ":*".indexOf(text.charAt(digits)) >= 0);
    }

    /** UTC before Eastern, and an interval's own time before its hour's. Refuses a tie. */
    private static Optional<TimeColumn> best(List<TimeColumn> all, Mark mark, Layout layout) {
        Comparator<TimeColumn> preference =
                Comparator.comparingInt(TimeColumn::minutes).thenComparing(TimeColumn::zone);
        List<TimeColumn> ranked = all.stream()
                .filter(time -> time.mark() == mark)
                .sorted(preference)
                .toList();
        if (ranked.size() > 1 && preference.compare(ranked.get(0), ranked.get(1)) == 0) {
            throw refusal(
                    layout,
                    ranked.get(1),
                    "this and %s name the same time; join them into one column, or rename one"
                            .formatted(Names.quote(ranked.get(0).header())));
        }
        return ranked.stream().findFirst();
    }

    private static Refusal refusal(Layout layout, TimeColumn column, String message) {
        return Refusal.of(
                Problem.of("ambiguous", message).atLine(layout.header().line()).inColumn(column.header()));
    }
}
