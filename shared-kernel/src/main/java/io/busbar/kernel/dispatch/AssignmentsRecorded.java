package io.busbar.kernel.dispatch;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.SeriesEvent;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.List;

/** MW assigned to a service were recorded or corrected. */
@EventType("assignments-recorded")
public record AssignmentsRecorded(String resource, LocalDate day, AncillaryService service, List<Run<Exact>> runs)
        implements SeriesEvent<Exact>, ResourceEvent {
    @Override
    public Series<Exact> series() {
        return service.series();
    }
}
