package io.busbar.settlement.makewhole;

import static io.busbar.settlement.engine.Item.NOT_CALLED;
import static io.busbar.settlement.engine.Scenario.ALL_DAY;

import io.busbar.kernel.facility.Operating;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.settlement.engine.Offers;
import io.busbar.settlement.engine.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotCalledTest {

    private static final String BLOCK = "12:00-14:00";

    /** Awarded 100 MW at $80 for two hours in which the real-time price is $70. */
    private static Scenario waiting(Scenario day) {
        return day.award(BLOCK, 100).daLmp(BLOCK, 80).lmp(BLOCK, 70);
    }

    private static Scenario waiting() {
        return waiting(Scenario.turbine());
    }

    @Test
    void itPaysTheGreaterOfForgoneProfitAndTheLossOnTheBuyBack() {
        waiting().settle().has(NOT_CALLED, 2 * (7000 - 6100) - 1200);
        waiting().daLmp(BLOCK, 60).settle().has(NOT_CALLED, 2 * 100 * (70 - 60));
        waiting().lmp(BLOCK, 67).settle().unpaid(NOT_CALLED, "no worse off");
    }

    @Test
    void theStartCostIsLeftOutIfTheUnitRanAnywhereInTheBlock() {
        waiting().meter("12:00-13:00", 1).settle().has(NOT_CALLED, 900);
    }

    @Test
    void aCommitmentOrAnInstructionRulesAnIntervalOut() {
        waiting().byCompany(BLOCK).settle().unpaid(NOT_CALLED, "committed");
        waiting().reduce(BLOCK, 0).settle().unpaid(NOT_CALLED, "instruction");
    }

    @Test
    void soDoesAFinalOfferThatIsUnavailableOrDearer() {
        waiting()
                .rebid(BLOCK, Offers.turbine().status(OfferStatus.UNAVAILABLE))
                .settle()
                .unpaid(NOT_CALLED, "unavailable");
        waiting().rebid(BLOCK, Offers.turbine().costs(601, 1200)).settle().unpaid(NOT_CALLED, "above the committed");
        waiting().rebid(BLOCK, Offers.turbine().costs(600, 9000)).settle().has(NOT_CALLED, 600);
    }

    @ParameterizedTest
    @CsvSource({
        "120, 60, 60, 600",
        "121, 60, 60, 0",
        "120, 60, 61, 0",
        "0, 0, 0, 600",
        ", 0, 0, 0",
        "0, , 0, 0",
        "0, 0, , 0"
    })
    void onlyAFlexibleResourceIsPaid(Integer minRun, Integer start, Integer notification, int expected) {
        waiting(Scenario.turbine(new Operating(minRun, start, notification, null, false)))
                .settle()
                .has(NOT_CALLED, expected);
    }

    @Test
    void aBatteryIsNotFlexibleHoweverQuick() {
        Scenario battery =
                Scenario.alone(Technology.BATTERY, unit -> unit.operating = new Operating(0, 0, 0, null, false));
        waiting(battery.offer(ALL_DAY, Offers.turbine())).settle().unpaid(NOT_CALLED, "non-inverter generation alone");
    }
}
