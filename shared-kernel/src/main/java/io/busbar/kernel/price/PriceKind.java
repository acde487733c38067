package io.busbar.kernel.price;

import io.busbar.kernel.series.Series;
import io.busbar.kernel.value.Keyword;

/** Which of PJM's price feeds. The real-time ones are in order of preference. */
public enum PriceKind implements Keyword {
    DAY_AHEAD,
    FIVE_MINUTE,
    UNVERIFIED_FIVE_MINUTE,
    HOURLY;

    private final Series<Price> series = new Series<>("price:" + keyword(), Price.class);

    public Series<Price> series() {
        return series;
    }
}
