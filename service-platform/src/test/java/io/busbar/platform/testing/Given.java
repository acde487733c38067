package io.busbar.platform.testing;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Subject;
import io.busbar.platform.command.Command;
import io.busbar.platform.command.Outcome;
import io.busbar.platform.command.StreamAggregate;
import java.util.UUID;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

/** Appends any event, as another service would have. */
public record Given(BusbarEvent event, String stream) implements Command {
    public Given(BusbarEvent event) {
        this(event, "given/" + UUID.randomUUID());
    }

    @Override
    public Subject subject() {
        return event.subject();
    }

    static class Anything extends StreamAggregate {
        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
        Outcome handle(Given command) {
            emit(command, command.event());
            return Outcome.ADDED;
        }

        @Override
        protected void evolve(BusbarEvent event) {}
    }
}
