package io.busbar.dispatch.entry;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.RunBuilder;
import io.busbar.kernel.time.Span;
import io.busbar.platform.command.Command;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The values that one request gives for one series, in any order. */
public final class RequestedValues<T> {
    private final NavigableMap<Instant, Span> spans = new TreeMap<>();
    private final Map<Instant, T> values = new HashMap<>();

    /** Refuses a span that overlaps an earlier one, unless it is a plain repeat. */
    public void add(Span span, T value) {
        Map.Entry<Instant, Span> before = spans.lowerEntry(span.end());
        if (before != null
                && before.getValue().overlaps(span)
                && !(before.getValue().equals(span) && value.equals(values.get(span.start())))) {
            throw Refusal.of(Problem.of(
                            "conflict",
                            "%s overlaps %s; give one value for each time".formatted(span, before.getValue()))
                    .inColumn("values"));
        }
        spans.put(span.start(), span);
        values.put(span.start(), value);
    }

    /** One command for each day. */
    public <C extends Command> List<C> commands(BiFunction<LocalDate, List<Run<T>>, C> command) {
        SortedMap<LocalDate, RunBuilder<T>> days = new TreeMap<>();
        spans.forEach((start, span) -> Run.byDay(span, requireNonNull(values.get(start)), 0)
                .forEach((date, run) -> days.computeIfAbsent(date, first -> new RunBuilder<>())
                        .add(
                                run.start().getEpochSecond(),
                                run.minutes(),
                                run.hourly(),
                                run.values().get(0),
                                0)));
        return days.entrySet().stream()
                .map(day -> command.apply(day.getKey(), day.getValue().build()))
                .toList();
    }
}
