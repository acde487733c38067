package io.busbar.kernel.dispatch;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A commitment was recorded. It replaces any that has the same start.
 *
 * @param replacedEnd the end of the one replaced, so that the days which a shortening frees learn of it
 * @param line its line in a file, or 0
 */
@EventType("commitment-recorded")
public record CommitmentRecorded(
        String resource, Commitment commitment, @Nullable Instant replacedEnd, int line) implements ResourceEvent {
    @Override
    public DayRange days() {
        Span span = commitment.span();
        return replacedEnd != null && replacedEnd.isAfter(span.end())
                ? new Span(span.start(), replacedEnd).days()
                : span.days();
    }
}
