package io.busbar.kernel.dispute;

import io.busbar.kernel.event.EventType;
import org.jspecify.annotations.Nullable;

/** A dispute failed. Nothing is corrected. */
@EventType("dispute-rejected")
public record DisputeRejected(
        int dispute, String owner, @Nullable String note) implements DisputeDecision {}
