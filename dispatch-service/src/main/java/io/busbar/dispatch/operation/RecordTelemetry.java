package io.busbar.dispatch.operation;

import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.dispatch.TelemetryRecorded;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.List;

/** Records or corrects one telemetered quantity. */
public record RecordTelemetry(String resource, LocalDate day, Signal signal, List<Run<Exact>> runs)
        implements RecordSeries<Exact> {
    @Override
    public TelemetryRecorded recorded(List<Run<Exact>> changes) {
        return new TelemetryRecorded(resource, day, signal, changes);
    }
}
