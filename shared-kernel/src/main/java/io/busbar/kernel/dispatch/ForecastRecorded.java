package io.busbar.kernel.dispatch;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.SeriesEvent;
import java.time.LocalDate;
import java.util.List;

/** A forecast was recorded or corrected. */
@EventType("forecast-recorded")
public record ForecastRecorded(String resource, LocalDate day, Forecast.Key key, List<Run<Forecast>> runs)
        implements SeriesEvent<Forecast>, ResourceEvent {
    @Override
    public Series<Forecast> series() {
        return key.series();
    }
}
