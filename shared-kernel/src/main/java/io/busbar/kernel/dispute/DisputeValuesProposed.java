package io.busbar.kernel.dispute;

import io.busbar.kernel.event.EventType;
import java.util.List;

/** These are now all the values that a dispute proposes; where two overlap, the later holds. Nothing is corrected yet. */
@EventType("dispute-values-proposed")
public record DisputeValuesProposed(int dispute, String owner, List<ProposedValue> values) implements DisputeEvent {}
