package io.busbar.kernel.dispute;

import io.busbar.kernel.event.EventType;
import org.jspecify.annotations.Nullable;

/** The owner gave a dispute up. Nothing is corrected. */
@EventType("dispute-withdrawn")
public record DisputeWithdrawn(
        int dispute, String owner, @Nullable String note) implements DisputeDecision {}
