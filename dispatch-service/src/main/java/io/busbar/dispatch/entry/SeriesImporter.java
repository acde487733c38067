package io.busbar.dispatch.entry;

import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.time.Span;
import io.busbar.platform.command.Command;
import io.busbar.platform.command.CommandSink;
import io.busbar.platform.imports.FileImporter;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Intake;
import io.busbar.platform.intake.Row;
import io.busbar.platform.intake.series.Codec;
import io.busbar.platform.intake.series.DayCollector;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Imports a kind of file whose rows are values of series, with one command for each series and day.
 *
 * @param <K> names a series with its resource
 */
public abstract class SeriesImporter<K, T> implements FileImporter {
    private final FileKind kind;

    protected SeriesImporter(FileKind kind) {
        this.kind = kind;
    }

    /** Gives each of a row's values to {@code values}. */
    protected abstract void readRow(Row row, BiConsumer<K, T> values);

    protected abstract Command command(K key, LocalDate day, List<Run<T>> runs);

    protected Codec<T> codec() {
        return Codec.onHeap();
    }

    @Override
    public FileKind kind() {
        return kind;
    }

    @Override
    public Consumer<CommandSink> read(Intake file, Fleet fleet) {
        RuleBook rules = fleet.rules();
        DayCollector<K, T> days = DayCollector.of(file, codec());
        file.forEachRow(row -> {
            Span span = MarketTime.settled(row.span(), rules);
            readRow(row, (key, value) -> days.add(key, span, value, row.line()));
        });
        return FileImporter.eachDay(days, day -> command(day.key(), day.day(), day.runs()));
    }
}
