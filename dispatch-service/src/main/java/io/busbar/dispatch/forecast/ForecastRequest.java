package io.busbar.dispatch.forecast;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.dispatch.entry.RequestedValues;
import io.busbar.dispatch.operation.RecordForecast;
import io.busbar.kernel.dispatch.Forecast;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One forecast of a component, for whole hours.
 *
 * @param source the seller, if not given
 * @param percentile 50, if not given
 */
public record ForecastRequest(
        String resource,
        String component,
        Forecast.@Nullable Source source,
        @Nullable Exact percentile,
        List<ForecastValue> values)
        implements DispatchRequest {

    /**
     * @param expectedMw for a storage component, the planned MW
     * @param availability 1, if not given
     */
    public record ForecastValue(
            Instant start,
            Instant end,
            Exact expectedMw,
            @Nullable Exact availability) {}

    @Override
    public List<RecordForecast> commands(RuleBook rules, Instant now) {
        Forecast.Key key = Forecasts.key(component, source, percentile);
        RequestedValues<Forecast> expected = new RequestedValues<>();
        values.forEach(value -> expected.add(
                MarketTime.hours(value.start(), value.end(), rules),
                Forecasts.value(value.expectedMw(), value.availability())));
        return expected.commands((day, runs) -> new RecordForecast(resource, day, key, runs));
    }
}
