package io.busbar.dispatch.commitment;

import io.busbar.kernel.event.Subject;
import io.busbar.platform.command.Command;

/** Commitments cross midnight and may not overlap, so all of a resource's are decided in one stream. */
interface CommitmentCommand extends Command {
    String resource();

    @Override
    default String stream() {
        return "commitments/" + resource();
    }

    @Override
    default Subject subject() {
        return Subject.resource(resource());
    }
}
