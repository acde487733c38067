package io.busbar.registration.obligation;

import static io.busbar.kernel.facility.Classification.CLOSED_LOOP_HYBRID;
import static io.busbar.kernel.facility.Classification.OPEN_LOOP_HYBRID;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.value.Exact;
import io.busbar.registration.Sites;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObligationsTest {
    @ParameterizedTest(name = "{0} as {1}, {2}: {3}")
    @CsvSource(delimiter = '|', textBlock = """
            battery capacity                | | real and reactive power | certain
            battery                         | | real and reactive power | conditional
            battery                         | | state of charge         | certain
            battery opted-out               | | state of charge         | none
            battery                         | | transmission service    | certain
            battery opted-out               | | transmission service    | none
            fixed-solar                     | | irradiance              | certain
            fixed-solar                     | | solar output on its own | none
            fixed-solar battery             | CO_LOCATED         | solar output on its own  | certain
            fixed-solar battery             | CLOSED_LOOP_HYBRID | solar output on its own  | certain
            fixed-solar battery             | OPEN_LOOP_HYBRID   | transmission service     | certain
            fixed-solar battery             | CLOSED_LOOP_HYBRID | transmission service     | none
            fixed-solar battery beside-load | OPEN_LOOP_HYBRID   | from the grid to storage | certain
            fixed-solar battery             | OPEN_LOOP_HYBRID   | from the grid to storage | conditional
            fixed-solar battery beside-load | CLOSED_LOOP_HYBRID | from the grid to storage | none
            fixed-solar battery capacity    | OPEN_LOOP_HYBRID   | standalone battery       | certain
            fixed-solar battery             | OPEN_LOOP_HYBRID   | standalone battery       | none
            """)
    void aDutyFollowsFromWhatIsRegistered(String site, Classification classification, String duty, String expected) {
        assertThat(Obligations.of(Sites.resource(site, classification)).stream()
                        .filter(obligation -> obligation.duty().contains(duty))
                        .map(obligation -> obligation.onlyIf() == null ? "certain" : "conditional")
                        .findFirst()
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @Test
    void outagesAreReportedOnNameplateOrOnInstalledCapacity() {
        Facility facility =
                Sites.edited(Sites.of("steam battery"), "\"steam\"", "\"steam\",\"installedCapacityMw\":93");
        assertThat(Obligations.of(Sites.resources(facility, OPEN_LOOP_HYBRID).get(0)))
                .filteredOn(duty -> duty.topic() == Obligation.Topic.OUTAGE_REPORTING)
                .extracting(Obligation::mw)
                .containsExactly(Exact.of(93), Exact.of(100));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            combustion-turbine                   | max* min
            pumped-hydro                         | max* min
            nuclear                              | max*
            fixed-solar onshore-wind             | variable
            flywheel                             | zero max min
            fixed-solar battery dc               | zero max min
            fixed-solar battery dc cannot-charge | zero max min=0
            fixed-solar battery                  | zero max min max-inverter-operating-point
            fixed-solar battery cannot-charge    | zero max max-inverter-operating-point
            steam battery                        | max* min; zero max min
            """)
    void theReactiveTestPlanFollowsAttachmentE(String site, String outputs) {
        assertThat(ReactiveTest.planFor(Sites.resource(site, CLOSED_LOOP_HYBRID)).stream()
                        .map(ObligationsTest::laggingPoints)
                        .collect(Collectors.joining("; ")))
                .isEqualTo(outputs);
    }

    @Test
    void theWholeTableHasEveryLineOfAttachmentE() {
        assertThat(ReactiveTest.table())
                .extracting(test -> test.points().size())
                .containsExactly(4, 2, 2, 2, 6, 6, 8);
        assertThat(ReactiveTest.table().stream().flatMap(test -> test.points().stream()))
                .filteredOn(point -> point.duration() == ReactiveTest.Hold.ONE_HOUR)
                .hasSize(3)
                .allMatch(point -> point.mvar() == ReactiveTest.Mvar.MAX_LAG);
    }

    /** A star marks a point that is held for an hour. */
    private static String laggingPoints(ReactiveTest test) {
        return test.points().stream()
                .filter(point -> point.mvar() == ReactiveTest.Mvar.MAX_LAG)
                .map(point -> point.output().keyword()
                        + (point.mw() == null ? "" : "=" + point.mw())
                        + (point.duration() == ReactiveTest.Hold.ONE_HOUR ? "*" : ""))
                .collect(Collectors.joining(" "));
    }
}
