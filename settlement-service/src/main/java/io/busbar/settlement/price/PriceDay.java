package io.busbar.settlement.price;

import io.busbar.kernel.price.Price;
import io.busbar.kernel.price.PricesRecorded;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.series.Run;
import io.busbar.platform.command.Outcome;
import io.busbar.platform.command.SeriesAggregate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

/** One node's prices of one kind on one operating day. */
class PriceDay extends SeriesAggregate {
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Outcome handle(RecordPrices command) {
        if (command.pnodeId() < 1) {
            throw Refusal.of(Problem.input("a node's id is 1 or more, not " + command.pnodeId()));
        }
        for (Run<Price> run : command.runs()) {
            PriceFeed.requireWhole(command.kind(), run.spanOf(0));
        }
        return record(
                command,
                command.runs(),
                runs -> new PricesRecorded(command.pnodeId(), command.day(), command.kind(), runs));
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Outcome handle(WithdrawPrices command) {
        PriceFeed.requireWhole(command.kind(), command.span());
        return withdraw(command, command.kind().series(), command.span());
    }
}
