package io.busbar.settlement.charging;

import static io.busbar.kernel.tariff.Rate.Unit.USD_PER_MWH;
import static io.busbar.kernel.tariff.Rate.Unit.USD_PER_MW_YEAR;
import static io.busbar.settlement.engine.Item.MTEP;
import static io.busbar.settlement.engine.Item.NETWORK_SERVICE;
import static io.busbar.settlement.engine.Item.SCHEDULE_9_MMU;
import static io.busbar.settlement.engine.Item.SCHEDULE_9_SETTLEMENT;
import static io.busbar.settlement.engine.Scenario.ALL_DAY;
import static io.busbar.settlement.engine.Scenario.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.tariff.TariffCharge;
import io.busbar.settlement.engine.Item;
import io.busbar.settlement.engine.Outcome;
import io.busbar.settlement.engine.Scenario;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TariffChargesTest {

    /** 100 MWh injected, 10 dispatched and 1 not. */
    private static Scenario cycling(Technology technology) {
        return Scenario.alone(technology, unit -> unit.networkPeakMw = exact(2))
                .meter("01:00-02:00", -1)
                .meter("02:00-03:00", -10)
                .assign("02:00-03:00", AncillaryService.REGULATION, 1)
                .meter("18:00-19:00", 100);
    }

    @ParameterizedTest
    @EnumSource(TariffCharge.class)
    void threeChargesFallOnAllEnergyAndTheRestOnNonDispatchedCharging(TariffCharge charge) {
        boolean onAll = Set.of("schedule-9-3", "schedule-9-mmu", "schedule-9-settlement")
                .contains(charge.keyword());
        cycling(Technology.BATTERY).rate(charge, null, 2, USD_PER_MWH).settle().has(Item.of(charge), onAll ? 222 : 2);
        cycling(Technology.STEAM).rate(charge, null, 2, USD_PER_MWH).settle().has(Item.of(charge), onAll ? 200 : 0);
    }

    @Test
    void theZonesOwnRateWinsAndANegativeOneIsACredit() {
        cycling(Technology.BATTERY)
                .rate(TariffCharge.MTEP, "PSEG", -3, USD_PER_MWH)
                .rate(TariffCharge.MTEP, null, 5, USD_PER_MWH)
                .settle()
                .has(MTEP, -3);
    }

    @Test
    void aRateAppliesToUnroundedMwh() {
        Scenario.battery()
                .meter("01:00-01:05", -1)
                .rate(TariffCharge.MTEP, null, 1200, USD_PER_MWH)
                .settle()
                .has(MTEP, 100);
    }

    @ParameterizedTest
    @CsvSource({"BATTERY, 200", "STEAM, 0"})
    void aYearlyRateFallsOnTheNetworkPeakOfStorageAlone(Technology technology, int expected) {
        cycling(technology)
                .rate(TariffCharge.NETWORK_SERVICE, null, 36_500, USD_PER_MW_YEAR)
                .settle()
                .has(NETWORK_SERVICE, expected);
    }

    @Test
    void aChargeThatAppliesWithoutARateIsNamedAndHasNoLine() {
        Outcome.Settled day = cycling(Technology.STEAM)
                .rate(TariffCharge.SCHEDULE_9_3, null, 1, USD_PER_MWH)
                .settle()
                .settled();
        assertThat(day.unrated()).containsExactly(SCHEDULE_9_MMU, SCHEDULE_9_SETTLEMENT);
        assertThat(day.line(SCHEDULE_9_MMU)).isEmpty();
        assertThat(Scenario.battery().settle().settled().unrated()).isEmpty();
        assertThat(cycling(Technology.BATTERY)
                        .meter(ALL_DAY, 0)
                        .settle()
                        .settled()
                        .unrated())
                .containsExactly(NETWORK_SERVICE);
    }
}
