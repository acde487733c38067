package io.busbar.dispatch.operation;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.rule.RuleBook;
import java.time.Instant;
import java.util.List;

/** Takes back one signal's values, which were entered by mistake. */
public record TelemetryWithdrawal(String resource, Signal signal, Instant start, Instant end)
        implements DispatchRequest {
    @Override
    public List<WithdrawSeries> commands(RuleBook rules, Instant now) {
        return WithdrawSeries.over(resource, signal.series(), MarketTime.intervals(start, end, rules));
    }
}
