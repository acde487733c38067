package io.busbar.kernel.dispute;

import io.busbar.kernel.event.EventType;

/** A note was added to a dispute. */
@EventType("dispute-noted")
public record DisputeNoted(int dispute, String owner, String note) implements DisputeEvent {}
