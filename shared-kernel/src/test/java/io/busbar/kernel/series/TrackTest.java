package io.busbar.kernel.series;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.event.Origin;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.meter.MeterIntervalsRecorded;
import io.busbar.kernel.price.Price;
import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.price.PricesRecorded;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrackTest {
    private static final OperatingDay DAY = OperatingDay.of(LocalDate.of(2025, 9, 10));
    private final DaySeries series = new DaySeries(DAY);

    @Test
    void keepsOnlyWhatChangesAndItsLine() {
        series.apply(1, meter("1", "2"));
        Revision<Exact> revision =
                series.track(Channel.M1.series()).revise(meter("1.0", "5", "3").runs());
        assertThat(revision)
                .isEqualTo(new Revision<>(
                        List.of(new Run<>(DAY.startOf(1), 5, false, List.of(Exact.of(5), Exact.of(3)), 3, 1)),
                        1,
                        1,
                        1));
    }

    @Test
    void aWithdrawnValueIsMissing() {
        series.apply(1, meter("1", "2"));
        Span first = new Span(DAY.startOf(0), DAY.startOf(1));
        series.apply(2, new ValuesWithdrawn(Subject.resource("A"), DAY.date(), "meter:M1", first));
        assertThat(series.track(Channel.M1.series()).at(0)).isNull();
        assertThat(series.track(Channel.M1.series()).origin(1)).isEqualTo(new Origin(1, 3));
    }

    @Test
    void aHigherVersionOutlastsALaterLowerOne() {
        series.apply(1, price(30, 2));
        series.apply(2, price(20, 1));
        assertThat(series.track(PriceKind.DAY_AHEAD.series()).at(11).total()).isEqualTo(Exact.of(30));
    }

    @Test
    void aRowThatBeginsOffTheHourIsNotHourlyAfterMidnight() {
        Span span = new Span(DAY.startOf(-6), DAY.startOf(24));
        assertThat(Run.byDay(span, Exact.ONE, 2).get(DAY.date()).hourly()).isFalse();
    }

    private static MeterIntervalsRecorded meter(String... mw) {
        List<Exact> values = Arrays.stream(mw).map(Exact::of).toList();
        return new MeterIntervalsRecorded(
                "A", DAY.date(), Channel.M1, List.of(new Run<>(DAY.startOf(0), 5, false, values, 2, 1)));
    }

    private static PricesRecorded price(int total, int version) {
        Price price = new Price(Exact.of(total), null, null, null, version);
        return new PricesRecorded(
                1, DAY.date(), PriceKind.DAY_AHEAD, List.of(new Run<>(DAY.startOf(0), 60, true, List.of(price), 2, 0)));
    }
}
