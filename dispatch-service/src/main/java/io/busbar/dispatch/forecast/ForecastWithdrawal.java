package io.busbar.dispatch.forecast;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.dispatch.operation.WithdrawSeries;
import io.busbar.kernel.dispatch.Forecast;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes back one forecast of a component. Source and percentile have the defaults of {@link ForecastRequest}. */
public record ForecastWithdrawal(
        String resource,
        String component,
        Forecast.@Nullable Source source,
        @Nullable Exact percentile,
        Instant start,
        Instant end)
        implements DispatchRequest {
    @Override
    public List<WithdrawSeries> commands(RuleBook rules, Instant now) {
        return WithdrawSeries.over(
                resource, Forecasts.key(component, source, percentile).series(), MarketTime.hours(start, end, rules));
    }
}
