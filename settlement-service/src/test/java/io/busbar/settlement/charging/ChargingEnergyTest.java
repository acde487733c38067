package io.busbar.settlement.charging;

import static io.busbar.settlement.engine.Item.BALANCING_ENERGY;
import static io.busbar.settlement.engine.Item.DISPATCHED_CHARGING;
import static io.busbar.settlement.engine.Item.NON_DISPATCHED_CHARGING;
import static io.busbar.settlement.engine.Item.WITHDRAWN;
import static io.busbar.settlement.engine.Scenario.ALL_DAY;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.price.PriceKind;
import io.busbar.settlement.engine.DayView;
import io.busbar.settlement.engine.Offers;
import io.busbar.settlement.engine.Result;
import io.busbar.settlement.engine.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChargingEnergyTest {

    private static final String HOUR = "02:00-03:00";

    private static Scenario charging(Number mw) {
        return Scenario.battery().meter(HOUR, mw).lmp(HOUR, 5);
    }

    private static ChargingGround ground(Scenario day) {
        ChargingGround ground = day.view().intervals().get(24).charging();
        Result result = day.settle().has(ground.dispatched() ? NON_DISPATCHED_CHARGING : DISPATCHED_CHARGING, 0);
        assertThat(result.exact(ground.dispatched() ? DISPATCHED_CHARGING : NON_DISPATCHED_CHARGING))
                .isEqualTo(result.exact(WITHDRAWN));
        return ground;
    }

    @ParameterizedTest
    @CsvSource({"-44, FOLLOWING", "-44.01, OFF_SIGNAL", "-36, FOLLOWING", "-35.99, OFF_SIGNAL"})
    void itMustBeWithinATenthOfDesiredMw(double mw, ChargingGround expected) {
        assertThat(ground(charging(mw).offer(HOUR, Offers.battery()))).isEqualTo(expected);
    }

    @Test
    void pjmsSignalComesBeforeDesiredMw() {
        assertThat(ground(charging(-20).offer(HOUR, Offers.battery()).telemetry(HOUR, Signal.DESIRED_MW, -20)))
                .isEqualTo(ChargingGround.FOLLOWING);
    }

    @ParameterizedTest
    @CsvSource({"-36, NARROW_RANGE", "-35, FOLLOWING"})
    void theRangeMustExceedATenthOfTheMinimum(int max, ChargingGround expected) {
        assertThat(ground(charging(-40).offer(HOUR, Offers.between(-40, max).point(max, 20))))
                .isEqualTo(expected);
    }

    @Test
    void withNoOfferOrAFixedOrUnavailableOneItIsNotDispatched() {
        assertThat(ground(charging(-40))).isEqualTo(ChargingGround.NO_OFFER);
        assertThat(ground(charging(-40).offer(HOUR, Offers.battery().fixed())))
                .isEqualTo(ChargingGround.FIXED_GENERATION);
        assertThat(ground(charging(-40)
                        .offer(HOUR, Offers.battery().mode(Mode.UNAVAILABLE))
                        .telemetry(HOUR, Signal.DESIRED_MW, -40)))
                .isEqualTo(ChargingGround.NARROW_RANGE);
    }

    @ParameterizedTest
    @CsvSource({
        "REGULATION, ASSIGNED",
        "SYNCHRONIZED_RESERVE, ASSIGNED",
        "REACTIVE, ASSIGNED",
        "SECONDARY_RESERVE, NO_OFFER"
    })
    void anAssignmentOfAnyMwQualifiesUnlessItIsSecondaryReserve(AncillaryService service, ChargingGround expected) {
        assertThat(ground(charging(-40).assign(HOUR, service, 0))).isEqualTo(expected);
    }

    @Test
    void anyInstructionQualifies() {
        Scenario day = charging(-40)
                .offer(HOUR, Offers.battery().fixed())
                .instruct(HOUR, Instruction.Direction.CHARGE_LESS, Instruction.Reason.CONSTRAINT, -5);
        assertThat(ground(day)).isEqualTo(ChargingGround.INSTRUCTED);
    }

    @Test
    void storageOutsideTheStorageModelBuysNoChargingEnergy() {
        Scenario.alone(Technology.BATTERY, unit -> unit.storageModel = false)
                .meter(HOUR, -10)
                .settle()
                .has(WITHDRAWN, 10)
                .has(NON_DISPATCHED_CHARGING, 0)
                .has(BALANCING_ENERGY, 300);
    }

    @Test
    void aClosedLoopHybridThatDrawsOverFivePercentGetsAFinding() {
        Scenario day = Scenario.hybrid(Classification.CLOSED_LOOP_HYBRID).meter(HOUR, -5);
        assertThat(day.settle().has(NON_DISPATCHED_CHARGING, 0).findings()).isEmpty();
        assertThat(day.meter("02:00-02:05", -5.01).settle().findings())
                .singleElement()
                .asString()
                .startsWith("02:00–02:05: a closed-loop");
    }

    @Test
    void theViewSplitsEachHourAndLeavesOpenWhatItCannotTell() {
        DayView view = Scenario.battery()
                .offer(ALL_DAY, Offers.battery())
                .meter("00:00-03:00", -12)
                .assign("00:00-00:15", AncillaryService.REGULATION, 1)
                .without("01:00-01:05", Channel.M1.series())
                .without("02:00-02:05", PriceKind.FIVE_MINUTE.series())
                .view();
        assertThat(view.hours().subList(0, 4))
                .extracting(hour -> hour.dispatchedMwh() + " " + hour.nonDispatchedMwh())
                .containsExactly("3 9", "null null", "null null", "0 0");
        assertThat(view.intervals().get(12).rtMw()).isNull();
        assertThat(view.intervals().get(24).desiredMw()).isNull();
    }
}
