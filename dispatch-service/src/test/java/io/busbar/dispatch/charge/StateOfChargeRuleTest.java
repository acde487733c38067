package io.busbar.dispatch.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.dispatch.Scene;
import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.value.Exact;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The battery alone has 100 MW and 400 MWh, the hybrid's 40 MW and 160 MWh. Both are 80 % efficient. */
class StateOfChargeRuleTest {
    private final Scene battery = Scene.of(Scene.alone(Technology.BATTERY));
    private final Scene hybrid = Scene.of(Facilities.solarAndBattery(Scene.UNIT), Classification.OPEN_LOOP_HYBRID);

    @Test
    void chargingLosesEnergyAndTheStorageMayRunExactlyEmpty() {
        StateOfCharge projection = StateOfChargeRule.project(
                battery.chargedTo(20).awarded(1, 2, -100).awarded(18, 19, 100).day(), null);

        assertThat(projection.hours().get(1).highMwh()).isEqualByComparingTo("100");
        assertThat(projection.hours().get(18).highMwh()).isZero();
        assertThat(projection.findings()).isEmpty();
    }

    @Test
    void anHourThatNeedsMoreThanIsStoredIsFlagged() {
        assertThat(flagged(battery.chargedTo(19).awarded(1, 2, -100).awarded(18, 19, 100)))
                .endsWith("from 19 MWh at midnight: 18:00–19:00 lacks 1 MWh an hour");
    }

    @Test
    void anHourThatOverfillsItIsFlagged() {
        assertThat(flagged(battery.chargedTo(320).awarded(1, 2, -100))).isEmpty();
        assertThat(flagged(battery.chargedTo(324))).endsWith("01:00–02:00 has no room for 5 MWh an hour");
    }

    @Test
    void withNoChargeKnownOnlyWhatNoStartCouldHoldIsFlagged() {
        assertThat(flagged(battery.awarded(10, 14, 100))).isEmpty();
        assertThat(flagged(battery.awarded(14, 15, 30)))
                .endsWith("from any charge at midnight: 14:00–15:00 lacks 30 MWh an hour");
    }

    @Test
    void aGivenStartReplacesTelemetrys() {
        ResourceDay day = battery.chargedTo(400).awarded(0, 1, 100).day();

        assertThat(StateOfChargeRule.project(day, Exact.of(99)).hours().get(0).breach())
                .isEqualTo(StateOfCharge.Breach.EMPTY);
        assertThatThrownBy(() -> StateOfChargeRule.project(day, Exact.of(401)))
                .hasMessageContaining("from 0 to 400 MWh");
    }

    @Test
    void aHybridsStorageMakesUpWhatItsForecastLeavesOfItsAward() {
        hybrid.chargedTo(0).awarded(0, 1, 50);
        assertThat(flagged(hybrid)).isEmpty();

        assertThat(flagged(hybrid.forecast("pv", 0, 1, 45))).endsWith("00:00–01:00 lacks 5 MWh an hour");
    }

    @Test
    void aPlanBeyondTheStoragesPowerIsFlagged() {
        assertThat(flagged(hybrid.forecast("bess", 5, 6, 40))).isEmpty();
        assertThat(flagged(hybrid.forecast("bess", 5, 6, 41))).endsWith("05:00–06:00 is 1 MW beyond its 40 MW");
    }

    private static String flagged(Scene scene) {
        return StateOfChargeRule.findings(scene.day()).stream()
                .map(Finding::message)
                .collect(Collectors.joining());
    }
}
