package io.busbar.platform.access.token;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.command.Command;
import io.busbar.platform.command.Outcome;
import io.busbar.platform.command.StreamAggregate;
import io.busbar.platform.web.NotFound;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

/** The tokens that have borne one name, one at a time. */
class NamedToken extends StreamAggregate {

    static final Subject SUBJECT = Subject.system("tokens");

    interface TokenCommand extends Command {

        String name();

        @Override
        default String stream() {
            return "token/" + name();
        }

        @Override
        default Subject subject() {
            return SUBJECT;
        }

        @Override
        default void authorize(Caller caller) {
            caller.require(Permission.ADMINISTER);
        }
    }

    record CreateToken(TokenCreated token) implements TokenCommand {

        @Override
        public String name() {
            return token.name();
        }
    }

    record RevokeToken(String name) implements TokenCommand {}

    private boolean known;
    private boolean held;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Outcome handle(CreateToken command) {
        if (held) {
            throw Refusal.of(Problem.input("there is a token named '%s'; revoke it first".formatted(command.name()))
                    .inColumn("name"));
        }
        emit(command, command.token());
        return Outcome.ADDED;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Outcome handle(RevokeToken command) {
        if (!known) {
            throw new NotFound("there is no token named '%s'".formatted(command.name()));
        }
        if (!held) {
            return Outcome.UNCHANGED;
        }
        emit(command, new TokenRevoked(command.name()));
        return Outcome.CORRECTED;
    }

    @Override
    protected void evolve(BusbarEvent event) {
        known = true;
        held = event instanceof TokenCreated;
    }
}
