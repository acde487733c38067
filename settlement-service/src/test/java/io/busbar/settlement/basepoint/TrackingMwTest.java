package io.busbar.settlement.basepoint;

import static io.busbar.settlement.engine.Scenario.ALL_DAY;
import static io.busbar.settlement.engine.Scenario.DAY;
import static io.busbar.settlement.engine.Scenario.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.facility.Operating;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.settlement.engine.Scenario;
import io.busbar.settlement.inputs.InMemoryEvents;
import io.busbar.settlement.inputs.ResourceDay;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TrackingMwTest {

    /** It ramps 10 MW an interval, and the price calls for its maximum of 100 MW. */
    private static Scenario ramping() {
        return Scenario.turbine(new Operating(60, 10, 10, exact(2), false))
                .lmp(ALL_DAY, 99)
                .meter(ALL_DAY, 75);
    }

    private static String path(Scenario scenario) {
        Resource resource = scenario.engine().fleet().resourceOn("UNIT", DAY).orElseThrow();
        ResourceDay day = new ResourceDay(resource, DAY, RuleBook.SHIPPED, new InMemoryEvents(scenario.log()), false);
        TrackingMw tracking = new TrackingMw(day);
        return day.intervals().stream()
                .filter(at -> at.commitment() != null)
                .map(at -> tracking.at(at).value().toString())
                .collect(Collectors.joining(" "));
    }

    @Test
    void itRampsFromTheMinimumThroughAnUnbrokenRunAndStartsAgainAfterABreak() {
        assertThat(path(ramping().byCompany("10:00-10:10").byPjm("10:10-10:20").byPjm("10:25-10:35")))
                .isEqualTo("50 60 70 80 50 60");
    }

    @Test
    void withNoRampRateItGoesAllTheWay() {
        assertThat(path(Scenario.turbine().lmp(ALL_DAY, 99).byPjm("10:00-10:10")))
                .isEqualTo("50 100");
    }

    @Test
    void itOpensAtTheMeterOnlyIfTheRunBeganOnAnEarlierDay() {
        assertThat(path(ramping().on(DAY.minusDays(1)).byPjm("23:00-24:10"))).isEqualTo("75 85");
        assertThat(path(ramping().byPjm("00:00-00:10"))).isEqualTo("50 60");
        assertThat(path(ramping().byPjm("00:00-00:10").on(DAY.minusDays(1)).byCompany("23:00-24:00")))
                .isEqualTo("75 85");
    }

    @Test
    void pjmsOwnValueIsUsedAsItIsAndOursIsHeldWithinTheLimits() {
        assertThat(path(ramping().byPjm("10:00-10:15").telemetry("10:05-10:10", Signal.TRACKING_MW, 20)))
                .isEqualTo("50 20 50");
    }

    @Test
    void anInstructionSetsTheTargetAndPjmsSignalDoesNot() {
        assertThat(path(ramping()
                        .byPjm("10:00-10:20")
                        .telemetry(ALL_DAY, Signal.DESIRED_MW, 50)
                        .reduce("10:15-10:20", 64)))
                .isEqualTo("50 60 70 64");
    }
}
