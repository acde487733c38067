package io.busbar.kernel.dispute;

import org.jspecify.annotations.Nullable;

/** A step that changes the status of a dispute that is under way. */
public sealed interface DisputeDecision extends DisputeEvent
        permits DisputeSubmitted, DisputeAccepted, DisputeRejected, DisputeWithdrawn {
    @Nullable
    String note();
}
