package io.busbar.kernel.dispatch;

import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.value.Exact;

/** A day-ahead award for an hour. */
public record Award(Exact mw, StartState startState) {
    public static final Series<Award> SERIES = new Series<>("award", Award.class);
}
