package io.busbar.settlement.basepoint;

import static io.busbar.settlement.engine.Scenario.ALL_DAY;
import static io.busbar.settlement.engine.Scenario.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.settlement.engine.Offers;
import io.busbar.settlement.engine.Scenario;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesiredMwTest {

    private static BigDecimal desired(Scenario day) {
        return day.view().intervals().get(0).desiredMw();
    }

    @ParameterizedTest
    @CsvSource({
        "false, 19.99, 10",
        "false, 20, 40",
        "false, 59.99, 40",
        "false, 60, 80",
        "true, 19.99, 10",
        "true, 50, 70",
        "true, 99, 80"
    })
    void itIsTheLargestMwOfferedAtThePriceAndElseTheMinimum(boolean sloped, double lmp, String expected) {
        Offers offer = Offers.between(10, 90).point(40, 20).point(80, 60);
        assertThat(desired(Scenario.turbine()
                        .offer(ALL_DAY, sloped ? offer.sloped() : offer)
                        .lmp(ALL_DAY, lmp)))
                .isEqualTo(expected);
    }

    @Test
    void regulationNarrowsItAtBothEndsAndReservesAtTheTop() {
        Scenario day = Scenario.turbine()
                .assign(ALL_DAY, AncillaryService.REGULATION, 5)
                .assign(ALL_DAY, AncillaryService.SYNCHRONIZED_RESERVE, 7)
                .assign(ALL_DAY, AncillaryService.SECONDARY_RESERVE, 11)
                .assign(ALL_DAY, AncillaryService.REACTIVE, 13);
        assertThat(desired(day)).isEqualTo("55");
        assertThat(desired(day.lmp(ALL_DAY, 99))).isEqualTo("77");
        assertThat(desired(day.assign(ALL_DAY, AncillaryService.REGULATION, 40)))
                .isEqualTo("42");
    }

    @Test
    void theStabilityLimitAndTheMaximumOutputComeLast() {
        assertThat(desired(Scenario.turbine().telemetry(ALL_DAY, Signal.STABILITY_LIMIT_MW, 35)))
                .isEqualTo("35");
        assertThat(desired(Scenario.alone(Technology.STEAM, unit -> unit.maxOutputMw = exact(45))
                        .offer(ALL_DAY, Offers.turbine())))
                .isEqualTo("45");
    }

    @Test
    void anOfferThatIsUnavailableByStatusOrModeDesiresNothing() {
        Scenario day = Scenario.battery().lmp(ALL_DAY, 99).assign(ALL_DAY, AncillaryService.REGULATION, 5);
        assertThat(desired(day.offer(ALL_DAY, Offers.battery().mode(Mode.UNAVAILABLE))))
                .isZero();
        assertThat(desired(day.offer(ALL_DAY, Offers.between(0, 0).status(OfferStatus.UNAVAILABLE))))
                .isZero();
    }
}
