package io.busbar.dispatch.offer;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.rule.RuleBook;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes back offers that were entered by mistake.
 *
 * @param submittedAt which version; all, if not given
 */
public record OfferWithdrawal(
        String resource,
        Instant start,
        Instant end,
        @Nullable Instant submittedAt) implements DispatchRequest {
    @Override
    public List<WithdrawOffer> commands(RuleBook rules, Instant now) {
        return MarketTime.byDay(
                MarketTime.hours(start, end, rules),
                (day, part) -> new WithdrawOffer(resource, day, part, submittedAt));
    }
}
