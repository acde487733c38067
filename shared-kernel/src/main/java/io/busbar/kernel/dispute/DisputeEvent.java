package io.busbar.kernel.dispute;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Subject;

/** A step in the life of a dispute. */
public sealed interface DisputeEvent extends BusbarEvent
        permits DisputeOpened, DisputeNoted, DisputeValuesProposed, DisputeDecision, DisputeInstructionsHandled {
    /** Disputes are numbered from 1, across all owners. */
    int dispute();

    String owner();

    @Override
    default Subject subject() {
        return Subject.owner(owner());
    }
}
