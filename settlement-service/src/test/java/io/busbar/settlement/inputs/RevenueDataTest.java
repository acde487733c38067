package io.busbar.settlement.inputs;

import static io.busbar.settlement.engine.Item.BALANCING_ENERGY;
import static io.busbar.settlement.engine.Item.INJECTED;
import static io.busbar.settlement.engine.Item.NON_DISPATCHED_CHARGING;
import static io.busbar.settlement.engine.Item.STATION_POWER;
import static io.busbar.settlement.engine.Item.WITHDRAWN;
import static io.busbar.settlement.engine.Scenario.ALL_DAY;
import static io.busbar.settlement.engine.Scenario.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Metering;
import io.busbar.kernel.facility.Metering.Approach;
import io.busbar.kernel.facility.Metering.Case;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.meter.MeterIntervalsRecorded;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.settlement.engine.DayView;
import io.busbar.settlement.engine.Result;
import io.busbar.settlement.engine.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevenueDataTest {

    private static Scenario metered(Case layout, Approach approach, boolean nets, boolean retail) {
        return Scenario.alone(Technology.BATTERY, site -> site.metering = new Metering(layout, approach, nets, retail));
    }

    private static Scenario hourly(Number meter, Number firstHalf, Number secondHalf) {
        return Scenario.battery()
                .meter("12:00-13:00", meter)
                .telemetry("12:00-12:30", Signal.TELEMETRY_MW, firstHalf)
                .telemetry("12:30-13:00", Signal.TELEMETRY_MW, secondHalf);
    }

    /** RT at 12:00 and at 12:55. */
    private static String ends(Scenario day) {
        List<DayView.IntervalView> intervals = day.view().intervals();
        return intervals.get(144).rtMw() + " " + intervals.get(155).rtMw();
    }

    @ParameterizedTest
    @CsvSource({
        "63, 40, 80, 42 84",
        "5, -10, 30, -12.5 22.5",
        "5, 0, 0, 5 5",
        "20, 5, 15, 10 30", // It misses by exactly 10 MWh.
        "20.1, 5, 15, 20.1 20.1",
        "75, 50, 70, 62.5 87.5", // By exactly 20 %.
        "75.1, 50, 70, 75.1 75.1",
        "75, 40, 80, 50 100", // It reaches the maximum output.
        "75, 39, 81, 75 75"
    })
    void anHourlyValueTakesTheShapeOfTelemetryThatIsCloseEnough(double meter, int first, int second, String expected) {
        Scenario day = hourly(meter, first, second);
        assertThat(ends(day)).isEqualTo(expected);
        Result result = day.settle();
        assertThat(result.exact(INJECTED).minus(result.exact(WITHDRAWN))).isEqualTo(exact(meter));
    }

    @Test
    void shapingNeedsAllTwelveSamplesAndARowOfWholeHours() {
        assertThat(ends(hourly(63, 40, 80).without("12:20-12:25", Signal.TELEMETRY_MW.series())))
                .isEqualTo("63 63");
        assertThat(ends(hourly(63, 40, 80).meter("11:55-13:00", 63))).isEqualTo("63 63");
    }

    @Test
    void aFiveMinuteCorrectionLeavesTheRestOfItsHourShaped() {
        Scenario day = hourly(63, 40, 80).meter("12:00-12:05", 30);
        assertThat(ends(day)).isEqualTo("30 84");
        day.settle().has(INJECTED, 62);
    }

    @ParameterizedTest
    @CsvSource({
        "CASE_1A, , 1, 0",
        "CASE_1B, , 1, 0",
        "CASE_2A, BUY_ALL_SELL_ALL, 0, 8",
        "CASE_2B, BUY_ALL_SELL_ALL, 0, 5",
        "CASE_2A, NET_EXCESS, 6, 0",
        "CASE_2B, NET_EXCESS, 6, 0"
    })
    void eachMeteringCaseSettlesOnItsOwnChannels(Case layout, Approach approach, int injected, int withdrawn) {
        metered(layout, approach, true, false)
                .meter("00:00-01:00", 1)
                .meter(ALL_DAY, Channel.M6, -2)
                .meter("00:00-01:00", Channel.M6, 6)
                .meter(ALL_DAY, Channel.M7, 0)
                .meter("00:00-01:00", Channel.M7, 3)
                .meter(ALL_DAY, Channel.M8, 0)
                .meter("00:00-01:00", Channel.M8, -8)
                .settle()
                .has(INJECTED, injected)
                .has(WITHDRAWN, withdrawn);
    }

    @ParameterizedTest
    @CsvSource({"true, false, 7, 4", "false, false, 7, 0", "true, true, 0, 4", "false, true, 0, 0"})
    void whatIsSettledAtRetailIsNotSettledAgain(boolean nets, boolean retail, int injected, int withdrawn) {
        metered(Case.CASE_1A, null, nets, retail)
                .meter("01:00-02:00", -4)
                .meter("02:00-03:00", 7)
                .settle()
                .has(INJECTED, injected)
                .has(WITHDRAWN, withdrawn)
                .has(BALANCING_ENERGY, 30 * (withdrawn - injected));
    }

    @Test
    void stationPowerMayHaveGapsAndIsNeverCharging() {
        Scenario.battery()
                .meter("01:00-01:30", Channel.STATION_POWER, 3)
                .settle()
                .has(STATION_POWER, 1.5)
                .has(WITHDRAWN, 0)
                .has(NON_DISPATCHED_CHARGING, 0);
    }

    @Test
    void aValueOverTwiceTheMaximumOutputAsksAboutUnits() {
        assertThat(Scenario.battery().meter("01:00-02:00", 200).settle().findings())
                .isEmpty();
        assertThat(Scenario.battery().meter("01:00-02:00", -200.1).settle().findings())
                .singleElement()
                .asString()
                .contains("M1 reaches 200.1 MW", "01:00–02:00", "kW");
    }

    @Test
    void anImportCanAskTheSameBeforeItRecords() {
        Scenario day = Scenario.battery().meter("01:00-02:00", 40_000);
        MeterIntervalsRecorded arriving =
                (MeterIntervalsRecorded) day.log().get(day.log().size() - 1).event();
        Facility facility = day.engine().fleet().requireResource("UNIT").latest();
        assertThat(MeterPlausibility.check(arriving, facility, RuleBook.SHIPPED))
                .contains(day.settle().outcome().findings().get(0));
    }
}
