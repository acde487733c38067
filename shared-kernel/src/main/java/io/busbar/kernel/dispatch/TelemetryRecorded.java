package io.busbar.kernel.dispatch;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.SeriesEvent;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.List;

/** One telemetered quantity was recorded or corrected. */
@EventType("telemetry-recorded")
public record TelemetryRecorded(String resource, LocalDate day, Signal signal, List<Run<Exact>> runs)
        implements SeriesEvent<Exact>, ResourceEvent {
    @Override
    public Series<Exact> series() {
        return signal.series();
    }
}
