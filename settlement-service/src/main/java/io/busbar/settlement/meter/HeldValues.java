package io.busbar.settlement.meter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.series.DaySeries;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.Track;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.projection.EventIndex;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;

/** Looks up what one of settlement's series holds on a day. */
@Component
public class HeldValues {
    /** @param position where in the log this was so */
    public record Day<T>(OperatingDay day, Track<T> track, long position) {
        /** Something for every {@code step}-th interval that has a value. */
        public <R> List<R> each(int step, BiFunction<Integer, T, R> view) {
            return track.held().stream()
                    .filter(interval -> interval % step == 0)
                    .mapToObj(interval -> view.apply(interval, requireNonNull(track.at(interval))))
                    .toList();
        }

        /** As clock ranges; empty if the day is complete. */
        public String missing() {
            BitSet missing = track.held();
            missing.flip(0, day.intervals());
            return day.describe(missing);
        }
    }

    private final EventIndex index;
    private final EventLog log;

    HeldValues(@Qualifier("settlementIndex") EventIndex index, EventLog log) {
        this.index = index;
        this.log = log;
    }

    /** @param position in the log, or null for now */
    public <T> Day<T> on(Subject subject, Series<T> series, LocalDate date, @Nullable Long position) {
        long head = log.head();
        if (!DayRange.ALWAYS.contains(date) || (position != null && (position < 0 || position > head))) {
            throw Refusal.of(Problem.input("give a day from 1900 to 9999, and a position from 0 to " + head));
        }
        long asOf = requireNonNullElse(position, head);
        DaySeries held = new DaySeries(OperatingDay.of(date));
        index.events(subject, DayRange.of(date), asOf).forEach(logged -> held.apply(logged.position(), logged.event()));
        return new Day<>(held.day(), held.track(series), asOf);
    }
}
