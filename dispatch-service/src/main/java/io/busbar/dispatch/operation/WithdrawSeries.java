package io.busbar.dispatch.operation;

import io.busbar.dispatch.day.DayCommand;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.time.Span;
import java.time.LocalDate;
import java.util.List;

/** Takes back values of one series that were entered by mistake, for part of one day. */
public record WithdrawSeries(String resource, LocalDate day, Series<?> series, Span span) implements DayCommand {

    /** One for each day of a span. */
    public static List<WithdrawSeries> over(String resource, Series<?> series, Span span) {
        return MarketTime.byDay(span, (day, part) -> new WithdrawSeries(resource, day, series, part));
    }

    @Override
    public String stream() {
        return seriesStream(series);
    }
}
