package io.busbar.settlement.energy;

import static io.busbar.settlement.engine.Item.BALANCING_CONGESTION;
import static io.busbar.settlement.engine.Item.BALANCING_ENERGY;
import static io.busbar.settlement.engine.Item.BALANCING_LOSSES;
import static io.busbar.settlement.engine.Item.DA_CONGESTION;
import static io.busbar.settlement.engine.Item.DA_ENERGY;
import static io.busbar.settlement.engine.Item.DA_LOSSES;
import static io.busbar.settlement.engine.Item.INJECTED;
import static io.busbar.settlement.engine.Scenario.ALL_DAY;
import static io.busbar.settlement.engine.Scenario.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.price.Price;
import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.engine.Quality;
import io.busbar.settlement.engine.Result;
import io.busbar.settlement.engine.Scenario;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class EnergyTest {

    private static Price price(Number total, Number energy, Number congestion, Number loss, int version) {
        return new Price(exact(total), exactOrNull(energy), exactOrNull(congestion), exactOrNull(loss), version);
    }

    private static Exact exactOrNull(Number number) {
        return number == null ? null : exact(number);
    }

    private static Scenario selling() {
        return Scenario.battery().meter("12:00-13:00", 10);
    }

    @Test
    void theAwardSettlesDayAheadAndTheDifferenceInRealTimeByComponent() {
        selling()
                .award("12:00-13:00", 25)
                .price("12:00-13:00", PriceKind.DAY_AHEAD, price(43, 40, 2, 1, 1))
                .price("12:00-13:00", PriceKind.FIVE_MINUTE, price(57.01, 60, -4, 1, 1))
                .settle()
                .has(DA_ENERGY, -1000)
                .has(DA_CONGESTION, -50)
                .has(DA_LOSSES, -25)
                .has(BALANCING_ENERGY, 900)
                .has(BALANCING_CONGESTION, -60)
                .has(BALANCING_LOSSES, 15)
                .has(INJECTED, 10);
    }

    @Test
    void aTieIsRoundedOnceAndAwayFromZero() {
        Scenario.battery().meter("00:00-00:15", 1).lmp(ALL_DAY, 0.02).settle().has(BALANCING_ENERGY, -0.01);
        Scenario.battery().meter("00:00-00:15", -1).lmp(ALL_DAY, 0.02).settle().has(BALANCING_ENERGY, 0.01);
        Scenario.battery().meter("00:00-00:10", -1).lmp(ALL_DAY, 0.02).settle().has(BALANCING_ENERGY, 0);
    }

    @Test
    void theDaysWhenTheClocksChangeHave23And25Hours() {
        Scenario.battery()
                .on(LocalDate.of(2026, 3, 8))
                .idle()
                .meter("00:00-23:00", 1)
                .settle()
                .has(INJECTED, 23);
        Scenario.battery()
                .on(LocalDate.of(2025, 11, 2))
                .idle()
                .meter("00:00-25:00", 1)
                .settle()
                .has(INJECTED, 25);
    }

    @Test
    void aHigherVersionWinsThoughItArrivedFirst() {
        selling()
                .price(ALL_DAY, PriceKind.FIVE_MINUTE, price(50, 50, 0, 0, 2))
                .lmp(ALL_DAY, 70)
                .settle()
                .has(BALANCING_ENERGY, -500);
    }

    @Test
    void anUnverifiedPriceStandsInBeforeAnHourlyOneAndEitherMakesTheDayEstimated() {
        Scenario day = selling()
                .price(ALL_DAY, PriceKind.UNVERIFIED_FIVE_MINUTE, price(45, null, 4, 1, 1))
                .price(ALL_DAY, PriceKind.HOURLY, Scenario.priceOf(70));
        assertThat(day.settle().has(BALANCING_ENERGY, -300).settled().quality()).isEqualTo(Quality.MEASURED);

        day.without("12:00-13:00", PriceKind.FIVE_MINUTE.series());
        assertThat(day.settle()
                        .has(BALANCING_ENERGY, -400)
                        .has(BALANCING_CONGESTION, -40)
                        .settled()
                        .quality())
                .isEqualTo(Quality.ESTIMATED);

        day.without("12:00-13:00", PriceKind.UNVERIFIED_FIVE_MINUTE.series());
        assertThat(day.settle().has(BALANCING_ENERGY, -700).settled().quality()).isEqualTo(Quality.ESTIMATED);
    }

    @Test
    void aTotalAloneIsBilledAsEnergyAndIsEstimatedOnlyWhereItIsUsed() {
        Scenario day = selling().price(ALL_DAY, PriceKind.DAY_AHEAD, price(45, null, null, null, 1));
        assertThat(day.settle().settled().quality()).isEqualTo(Quality.MEASURED);

        Result awarded =
                day.award("12:00-13:00", 10).settle().has(DA_ENERGY, -450).has(DA_CONGESTION, 0);
        assertThat(awarded.settled().quality()).isEqualTo(Quality.ESTIMATED);
    }
}
