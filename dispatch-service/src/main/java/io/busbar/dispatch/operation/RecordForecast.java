package io.busbar.dispatch.operation;

import io.busbar.kernel.dispatch.Forecast;
import io.busbar.kernel.dispatch.ForecastRecorded;
import io.busbar.kernel.series.Run;
import java.time.LocalDate;
import java.util.List;

/** Records or corrects one forecast of a component, for whole hours. */
public record RecordForecast(String resource, LocalDate day, Forecast.Key key, List<Run<Forecast>> runs)
        implements RecordSeries<Forecast> {
    @Override
    public ForecastRecorded recorded(List<Run<Forecast>> changes) {
        return new ForecastRecorded(resource, day, key, changes);
    }
}
