package io.busbar.dispatch.forecast;

import io.busbar.dispatch.entry.SeriesImporter;
import io.busbar.dispatch.operation.RecordForecast;
import io.busbar.kernel.dispatch.Forecast;
import io.busbar.kernel.series.Run;
import io.busbar.platform.command.Command;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Component;

@Component
class ForecastImporter extends SeriesImporter<ForecastImporter.Key, Forecast> {
    record Key(String resource, Forecast.Key forecast) {}

    ForecastImporter() {
        super(FileKind.FORECASTS);
    }

    @Override
    protected void readRow(Row row, BiConsumer<Key, Forecast> values) {
        Forecast.Key key = Forecasts.key(
                row.text("component"),
                row.optionalKeyword("source", Forecast.Source.class).orElse(null),
                row.optionalNumber("percentile").orElse(null));
        values.accept(
                new Key(row.resource(), key),
                Forecasts.value(
                        row.number("expected_mw"),
                        row.optionalNumber("availability").orElse(null)));
    }

    @Override
    protected Command command(Key key, LocalDate day, List<Run<Forecast>> runs) {
        return new RecordForecast(key.resource(), day, key.forecast(), runs);
    }
}
