package io.busbar.kernel.dispatch;

import io.busbar.kernel.series.Series;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;

/**
 * A component's expected output for an hour; for storage, its planned MW.
 *
 * @param availability the expected share of its equipment that is in service, from 0 to 1
 */
public record Forecast(Exact expectedMw, Exact availability) {
    public enum Source implements Keyword {
        SELLER,
        PJM
    }

    /** Which of a resource's forecasts is meant. */
    public record Key(String component, Source source, Exact percentile) {
        public Series<Forecast> series() {
            return new Series<>("forecast:" + component + ":" + source.keyword() + ":p" + percentile, Forecast.class);
        }
    }
}
