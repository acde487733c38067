package io.busbar.dispatch.award;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.rule.RuleBook;
import java.time.Instant;
import java.util.List;

/** Takes back awards that were entered by mistake. */
public record AwardsWithdrawal(String resource, Instant start, Instant end) implements DispatchRequest {
    @Override
    public List<WithdrawAwards> commands(RuleBook rules, Instant now) {
        return MarketTime.byDay(
                MarketTime.hours(start, end, rules), (day, part) -> new WithdrawAwards(resource, day, part));
    }
}
