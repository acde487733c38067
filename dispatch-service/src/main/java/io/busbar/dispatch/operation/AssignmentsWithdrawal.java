package io.busbar.dispatch.operation;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.rule.RuleBook;
import java.time.Instant;
import java.util.List;

/** Takes back one service's assignments. An assignment of 0 MW is still an assignment; a withdrawn one is none. */
public record AssignmentsWithdrawal(String resource, AncillaryService service, Instant start, Instant end)
        implements DispatchRequest {
    @Override
    public List<WithdrawSeries> commands(RuleBook rules, Instant now) {
        return WithdrawSeries.over(resource, service.series(), MarketTime.intervals(start, end, rules));
    }
}
