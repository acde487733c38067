package io.busbar.dispatch.operation;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.rule.RuleBook;
import java.time.Instant;
import java.util.List;

/** Takes back instructions that were entered by mistake. */
public record InstructionsWithdrawal(String resource, Instant start, Instant end) implements DispatchRequest {
    @Override
    public List<WithdrawSeries> commands(RuleBook rules, Instant now) {
        return WithdrawSeries.over(resource, Instruction.SERIES, MarketTime.intervals(start, end, rules));
    }
}
