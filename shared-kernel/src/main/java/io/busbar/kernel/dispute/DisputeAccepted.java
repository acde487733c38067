package io.busbar.kernel.dispute;

import io.busbar.kernel.event.EventType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dispute succeeded. Its meter readings and prices are recorded in the same transaction. Its instructions are
 * dispatch's to record, which answers with {@link DisputeInstructionsHandled}.
 */
@EventType("dispute-accepted")
public record DisputeAccepted(
        int dispute, String owner, @Nullable String note, List<ProposedValue> values) implements DisputeDecision {
    /** What the corrections that follow from a dispute carry as their cause. */
    public static String cause(int dispute) {
        return "dispute:" + dispute;
    }
}
