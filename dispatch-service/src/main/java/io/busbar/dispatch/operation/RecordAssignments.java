package io.busbar.dispatch.operation;

import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.dispatch.AssignmentsRecorded;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.List;

/** Records or corrects the MW that PJM assigned to one service. */
public record RecordAssignments(String resource, LocalDate day, AncillaryService service, List<Run<Exact>> runs)
        implements RecordSeries<Exact> {
    @Override
    public AssignmentsRecorded recorded(List<Run<Exact>> changes) {
        return new AssignmentsRecorded(resource, day, service, changes);
    }
}
