package io.busbar.dispatch;

import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.dispatch.Award;
import io.busbar.kernel.dispatch.AwardsRecorded;
import io.busbar.kernel.dispatch.Forecast;
import io.busbar.kernel.dispatch.ForecastRecorded;
import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.dispatch.TelemetryRecorded;
import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Logged;
import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.OfferSubmitted;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;

/** Builds the day of a resource called {@code UNIT}, for tests of the rules. Hours count from midnight. */
public final class Scene {
    public static final String UNIT = "UNIT";
    public static final LocalDate DATE = LocalDate.of(2026, 2, 3);
    public static final OperatingDay DAY = OperatingDay.of(DATE);
    public static final Instant CLOSE = RuleBook.SHIPPED.dayAheadClose(DATE);

    private final Fleet fleet;
    private final List<Logged> events = new ArrayList<>();

    private Scene(Fleet fleet) {
        this.fleet = fleet;
    }

    public static Scene of(Facilities facility, Classification classification) {
        return new Scene(facility.fleet(classification));
    }

    public static Scene of(Facilities facility) {
        return of(facility, null);
    }

    /** A facility with one component, {@code main}, of 100 MW. */
    public static Facilities alone(Technology technology) {
        return Facilities.named(UNIT).with("main", technology, 100);
    }

    public static Instant at(String time) {
        return OffsetDateTime.parse(time).toInstant();
    }

    public static Span hours(int first, int end) {
        return new Span(DAY.hour(first).start(), DAY.hour(end - 1).end());
    }

    public static <T> List<Run<T>> runs(int first, int end, T value) {
        return List.copyOf(Run.byDay(hours(first, end), value, 0).values());
    }

    public Scene offered(int first, int end, Terms terms) {
        return offered(first, end, CLOSE, terms);
    }

    public Scene offered(int first, int end, Instant time, Terms terms) {
        return with(new OfferSubmitted(UNIT, DATE, hours(first, end), time, terms.build(), 0));
    }

    public Scene awarded(int first, int end, int mw) {
        return with(new AwardsRecorded(UNIT, DATE, runs(first, end, new Award(Exact.of(mw), StartState.HOT))));
    }

    public Scene forecast(String component, int first, int end, int mw) {
        return forecast(
                new Forecast.Key(component, Forecast.Source.SELLER, Exact.of(50)),
                first,
                end,
                new Forecast(Exact.of(mw), Exact.ONE));
    }

    public Scene forecast(Forecast.Key key, int first, int end, Forecast value) {
        return with(new ForecastRecorded(UNIT, DATE, key, runs(first, end, value)));
    }

    public Scene chargedTo(int mwh) {
        return with(new TelemetryRecorded(UNIT, DATE, Signal.SOC_MWH, runs(0, 1, Exact.of(mwh))));
    }

    public Scene with(BusbarEvent event) {
        events.add(new Logged(events.size() + 1, event));
        return this;
    }

    public ResourceDay day() {
        return ResourceDay.of(fleet, UNIT, DATE, events);
    }
}
