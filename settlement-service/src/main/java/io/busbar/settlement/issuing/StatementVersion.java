package io.busbar.settlement.issuing;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Subject;
import io.busbar.platform.command.Command;
import io.busbar.platform.command.Outcome;
import io.busbar.platform.command.StreamAggregate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

/**
 * One number in an owner's series of statements. It can be taken once, so of two requests that were computed from the
 * same ledger only one lands, and no command has to replay the owner's earlier versions.
 */
class StatementVersion extends StreamAggregate {
    record IssueStatement(IssuedStatement statement) implements Command {
        @Override
        public String stream() {
            return IssuedStatement.streamOf(
                    statement.header().owner(), statement.header().version());
        }

        @Override
        public Subject subject() {
            return statement.header().subject();
        }
    }

    private boolean taken;

    /** {@link Outcome#UNCHANGED} tells the sender that the ledger has moved, and that it must compute again. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Outcome handle(IssueStatement command) {
        if (taken) {
            return Outcome.UNCHANGED;
        }
        command.statement().events().forEach(event -> emit(command, event));
        return Outcome.ADDED;
    }

    @Override
    protected void evolve(BusbarEvent event) {
        taken = true;
    }
}
