package io.busbar.kernel.dispatch;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.Span;

/** The commitment over this span was entered by mistake. */
@EventType("commitment-withdrawn")
public record CommitmentWithdrawn(String resource, Span span) implements ResourceEvent {
    @Override
    public DayRange days() {
        return span.days();
    }
}
