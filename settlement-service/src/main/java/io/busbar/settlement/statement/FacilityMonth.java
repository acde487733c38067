package io.busbar.settlement.statement;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.facility.FacilityHistory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One facility's tasks within one calendar month. They read mostly the same events. */
record FacilityMonth(FacilityHistory history, List<Task> tasks) {
    /** The subjects that its tasks are sure to read. */
    Set<Subject> subjects() {
        Set<Subject> subjects = new HashSet<>();
        tasks.forEach(task -> subjects.add(Subject.resource(task.resource())));
        history.versions()
                .forEach(version -> subjects.add(Subject.node(version.facility().pnodeId())));
        return subjects;
    }
}
