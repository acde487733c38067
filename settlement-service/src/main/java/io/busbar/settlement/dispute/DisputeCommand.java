package io.busbar.settlement.dispute;

import io.busbar.kernel.dispute.DisputeOpened;
import io.busbar.kernel.dispute.ProposedValue;
import io.busbar.kernel.event.Subject;
import io.busbar.platform.command.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request to one dispute. */
sealed interface DisputeCommand extends Command {
    int dispute();

    String owner();

    @Override
    default String stream() {
        return Dispute.streamOf(dispute());
    }

    @Override
    default Subject subject() {
        return Subject.owner(owner());
    }

    record OpenDispute(int dispute, String owner, DisputeOpened opened) implements DisputeCommand {}

    record NoteDispute(int dispute, String owner, String note) implements DisputeCommand {}

    /** Adds to the values proposed, or replaces them. */
    record ProposeValues(int dispute, String owner, List<ProposedValue> values, boolean replace)
            implements DisputeCommand {}

    record MoveDispute(
            int dispute,
            String owner,
            DisputeStatus to,
            @Nullable String note) implements DisputeCommand {}
}
