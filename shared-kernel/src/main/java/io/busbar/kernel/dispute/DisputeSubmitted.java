package io.busbar.kernel.dispute;

import io.busbar.kernel.event.EventType;
import org.jspecify.annotations.Nullable;

/** A dispute was put to PJM. */
@EventType("dispute-submitted")
public record DisputeSubmitted(
        int dispute, String owner, @Nullable String note) implements DisputeDecision {}
