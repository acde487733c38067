package io.busbar.dispatch.dispute;

import io.busbar.kernel.dispute.DisputeInstructionsHandled;
import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Subject;
import io.busbar.platform.command.Command;
import io.busbar.platform.command.Outcome;
import io.busbar.platform.command.StreamAggregate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

/** Whether a dispute's instructions have been dealt with. */
class DisputedInstructions extends StreamAggregate {
    record MarkHandled(DisputeInstructionsHandled event) implements Command {
        @Override
        public String stream() {
            return DisputeInstructionsHandled.streamOf(event.dispute());
        }

        @Override
        public Subject subject() {
            return event.subject();
        }
    }

    private boolean handled;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Outcome handle(MarkHandled command) {
        if (handled) {
            return Outcome.UNCHANGED;
        }
        emit(command, command.event());
        return Outcome.NONE;
    }

    @Override
    protected void evolve(BusbarEvent event) {
        handled = true;
    }
}
