package io.busbar.dispatch.operation;

import static io.busbar.dispatch.Scene.DATE;
import static io.busbar.dispatch.Scene.UNIT;
import static io.busbar.dispatch.Scene.runs;

import io.busbar.dispatch.Fixtures;
import io.busbar.dispatch.Scene;
import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.dispatch.TelemetryRecorded;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.series.ValuesWithdrawn;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.command.Outcome;
import java.util.List;
import org.axonframework.test.aggregate.FixtureConfiguration;
import org.junit.jupiter.api.Test;

class OperationsDayTest {
    private static final TelemetryRecorded HELD =
            new TelemetryRecorded(UNIT, DATE, Signal.SOC_MWH, runs(0, 2, Exact.of(400)));

    private final FixtureConfiguration<OperationsDay> fixture =
            Fixtures.of(OperationsDay.class, Scene.alone(Technology.BATTERY).fleet(null));

    @Test
    void theSameValuesAddNoEvent() {
        fixture.given(HELD)
                .when(new RecordTelemetry(UNIT, DATE, Signal.SOC_MWH, runs(1, 2, Exact.of("400.0"))))
                .expectResultMessagePayload(Outcome.UNCHANGED)
                .expectNoEvents();
    }

    @Test
    void anUnlikelyValueIsKeptWithAFinding() {
        Finding finding = new Finding(
                "plausibility",
                UNIT,
                DayRange.of(DATE),
                "the state of charge is outside 0 to 400 MWh: 01:00–02:00",
                Evidence.ASSUMED);

        fixture.given(HELD)
                .when(new RecordTelemetry(UNIT, DATE, Signal.SOC_MWH, runs(1, 2, Exact.of(401))))
                .expectResultMessagePayload(Outcome.CORRECTED.with(List.of(finding)))
                .expectEvents(new TelemetryRecorded(UNIT, DATE, Signal.SOC_MWH, runs(1, 2, Exact.of(401))));
    }

    @Test
    void valuesCanBeWithdrawn() {
        fixture.given(HELD)
                .when(new WithdrawSeries(UNIT, DATE, Signal.SOC_MWH.series(), Scene.hours(1, 5)))
                .expectEvents(
                        new ValuesWithdrawn(Subject.resource(UNIT), DATE, "telemetry:soc-mwh", Scene.hours(1, 5)));
    }

    @Test
    void anUnknownResourceIsRefused() {
        fixture.givenNoPriorActivity()
                .when(new RecordAssignments("OTHER", DATE, AncillaryService.REGULATION, runs(0, 1, Exact.ONE)))
                .expectException(Fixtures.refusal("unknown-resource"));
    }
}
