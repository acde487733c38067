package io.busbar.dispatch.operation;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.dispatch.entry.RequestedValues;
import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.util.List;

/** The MW that PJM assigned to one service, on five-minute marks. */
public record AssignmentsRequest(String resource, AncillaryService service, List<AssignmentValue> values)
        implements DispatchRequest {

    public record AssignmentValue(Instant start, Instant end, Exact assignedMw) {}

    @Override
    public List<RecordAssignments> commands(RuleBook rules, Instant now) {
        RequestedValues<Exact> assigned = new RequestedValues<>();
        values.forEach(
                value -> assigned.add(MarketTime.intervals(value.start(), value.end(), rules), value.assignedMw()));
        return assigned.commands((day, runs) -> new RecordAssignments(resource, day, service, runs));
    }
}
