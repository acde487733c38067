package io.busbar.kernel.dispatch;

import io.busbar.kernel.series.Series;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;

/** A telemetered quantity. */
public enum Signal implements Keyword {
    TELEMETRY_MW,
    /** PJM's own dispatch signal, as opposed to the rule {@code desired-mw}. */
    DESIRED_MW,
    TRACKING_MW,
    SOC_MWH,
    FORECAST_MW,
    AVAILABLE_MW,
    STABILITY_LIMIT_MW;

    private final Series<Exact> series = new Series<>("telemetry:" + keyword(), Exact.class);

    public Series<Exact> series() {
        return series;
    }

    /** Its column in a telemetry file. */
    public String column() {
        return keyword().replace('-', '_');
    }
}
