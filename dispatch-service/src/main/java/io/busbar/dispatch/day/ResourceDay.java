package io.busbar.dispatch.day;

import io.busbar.kernel.dispatch.DispatchDay;
import io.busbar.kernel.dispatch.Forecast;
import io.busbar.kernel.dispatch.ForecastRecorded;
import io.busbar.kernel.event.Logged;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.OperatingDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a resource's day, with the registration and the rule parameters that it is judged by.
 *
 * @param resource null on a day when the id does not take part in the market
 * @param forecastKeys every forecast that has had a value on the day
 */
public record ResourceDay(
        String id,
        Facility facility,
        @Nullable Resource resource,
        RuleBook rules,
        DispatchDay dispatch,
        List<Forecast.Key> forecastKeys) {

    /** The hours of a day on which the clocks do not change. A month's findings ask for them 150,000 times. */
    private static final List<String> CLOCK = IntStream.rangeClosed(0, 24)
            .mapToObj(hour -> (hour < 10 ? "0" : "") + hour + ":00")
            .toList();

    /** Folds a registered resource's events, in log order. */
    public static ResourceDay of(Fleet fleet, String id, LocalDate date, List<Logged> events) {
        List<Forecast.Key> keys = new ArrayList<>();
        for (Logged logged : events) {
            if (logged.event() instanceof ForecastRecorded forecast
                    && forecast.day().equals(date)
                    && !keys.contains(forecast.key())) {
                keys.add(forecast.key());
            }
        }
        return new ResourceDay(
                id,
                fleet.facilityOf(id)
                        .orElseThrow(() -> Fleet.unknownResource(id))
                        .on(date),
                fleet.resourceOn(id, date).orElse(null),
                fleet.rules(),
                DispatchDay.of(date, events),
                keys);
    }

    public OperatingDay day() {
        return dispatch.day();
    }

    public LocalDate date() {
        return day().date();
    }

    /** An hourly series' value. */
    public <T> Optional<T> inHour(Series<T> series, int hour) {
        return Optional.ofNullable(dispatch.track(series).at(OperatingDay.firstIntervalOf(hour)));
    }

    /** The five-minute intervals of the hours that pass a test. */
    public BitSet hoursWhere(IntPredicate test) {
        BitSet intervals = new BitSet();
        for (int hour = 0; hour < day().hours(); hour++) {
            if (test.test(hour)) {
                intervals.set(OperatingDay.firstIntervalOf(hour), OperatingDay.firstIntervalOf(hour + 1));
            }
        }
        return intervals;
    }

    /** Says something of some hours, once for each unbroken run of equal remarks: {@code 09:00–11:00 by 5 MW}. */
    public List<String> remarks(IntFunction<Optional<String>> remarkOn) {
        List<Optional<String>> remarks =
                IntStream.range(0, day().hours()).mapToObj(remarkOn).toList();
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= remarks.size(); end++) {
            if (end == remarks.size() || !remarks.get(end).equals(remarks.get(first))) {
                if (remarks.get(first).isPresent()) {
                    runs.add("%s–%s %s"
                            .formatted(
                                    clock(first), clock(end), remarks.get(first).orElseThrow()));
                }
                first = end;
            }
        }
        return runs;
    }

    /** When an hour starts, by the wall clock. */
    public String clock(int hour) {
        return day().hours() == 24 ? CLOCK.get(hour) : day().clock(OperatingDay.firstIntervalOf(hour));
    }

    public Finding finding(Rule rule, String message) {
        return Finding.of(rule, id, DayRange.of(date()), message);
    }

    /** A finding that rests on no rule of PJM's. */
    public Finding finding(String name, String message) {
        return new Finding(name, id, DayRange.of(date()), message, Evidence.ASSUMED);
    }
}
