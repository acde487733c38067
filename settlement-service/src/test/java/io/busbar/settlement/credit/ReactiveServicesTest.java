package io.busbar.settlement.credit;

import static io.busbar.kernel.dispatch.Instruction.Direction.CHARGE_LESS;
import static io.busbar.kernel.dispatch.Instruction.Direction.CHARGE_MORE;
import static io.busbar.kernel.dispatch.Instruction.Direction.RAISE;
import static io.busbar.kernel.dispatch.Instruction.Reason.CONSTRAINT;
import static io.busbar.kernel.dispatch.Instruction.Reason.REACTIVE;
import static io.busbar.settlement.engine.Item.BALANCING_OPERATING_RESERVE;
import static io.busbar.settlement.engine.Item.REACTIVE_SERVICES;

import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.settlement.engine.Offers;
import io.busbar.settlement.engine.Scenario;
import org.junit.jupiter.api.Test;

class ReactiveServicesTest {

    private static final String HOUR = "12:00-13:00";

    private static Scenario raised() {
        return Scenario.turbine().meter(HOUR, 80).instruct(HOUR, RAISE, REACTIVE, 80);
    }

    private static Scenario toldToCharge() {
        return Scenario.battery()
                .offer(HOUR, Offers.battery())
                .meter(HOUR, -30)
                .instruct(HOUR, CHARGE_MORE, REACTIVE, -30);
    }

    @Test
    void aRaiseIsPaidItsOfferLessTheLmpAboveDesiredMw() {
        raised().settle().has(REACTIVE_SERVICES, 30 * (60 - 30));
        raised().meter(HOUR, 50).settle().unpaid(REACTIVE_SERVICES, "not above the desired 50 MW");
        raised().instruct(HOUR, RAISE, CONSTRAINT, 80)
                .settle()
                .unpaid(REACTIVE_SERVICES, "no instruction with the reason reactive");
    }

    @Test
    void theLmpMustBeBelowTheOfferAtTheRequestedMw() {
        Scenario day = raised().instruct(HOUR, RAISE, REACTIVE, 50);
        day.lmp(HOUR, 49.99).settle().has(REACTIVE_SERVICES, 300.3);
        day.lmp(HOUR, 50).settle().unpaid(REACTIVE_SERVICES, "not below the offer of 50");
    }

    @Test
    void secondaryReserveDoesNotLowerDesiredMwButSynchronizedReserveDoes() {
        raised().assign(HOUR, AncillaryService.SECONDARY_RESERVE, 60).settle().has(REACTIVE_SERVICES, 900);
        raised().assign(HOUR, AncillaryService.SYNCHRONIZED_RESERVE, 60)
                .settle()
                .has(REACTIVE_SERVICES, 900 + 10 * (50 - 30));
    }

    @Test
    void chargingMoreIsPaidTheLmpLessItsWorthOnTheLesserSignedArea() {
        toldToCharge().settle().has(REACTIVE_SERVICES, 30 * (30 - 20)).has(BALANCING_OPERATING_RESERVE, 0);
        toldToCharge()
                .award(HOUR, -1)
                .rebid(HOUR, Offers.between(-40, 40).point(0, 25).point(40, 50))
                .settle()
                .has(REACTIVE_SERVICES, 30 * (30 - 25));
    }

    @Test
    void itMustReallyChargeAndChargingLessEarnsNothing() {
        toldToCharge().lmp(HOUR, 99).meter(HOUR, 0).settle().unpaid(REACTIVE_SERVICES, "not below both 0");
        toldToCharge().instruct(HOUR, CHARGE_LESS, REACTIVE, -30).settle().unpaid(REACTIVE_SERVICES, "charge less");
    }
}
