package io.busbar.kernel.series;

import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Values that follow one another without a gap, each lasting {@code minutes}.
 *
 * @param hourly whether each value was given for whole hours, which lets a meter value be shaped
 * @param line the file line of the first value, or 0 if there was no file
 * @param lineStep how many lines lie from each value to the next
 */
public record Run<T>(Instant start, int minutes, boolean hourly, List<T> values, int line, int lineStep) {
    /** One value for a span, cut at each midnight. A span that starts and ends on the hour stays hourly in all parts. */
    public static <T> SortedMap<LocalDate, Run<T>> byDay(Span span, T value, int line) {
        SortedMap<LocalDate, Run<T>> parts = new TreeMap<>();
        for (LocalDate date : span.days().dates()) {
            Span part = span.within(OperatingDay.of(date).span()).orElseThrow();
            parts.put(date, new Run<>(part.start(), part.minutes(), span.onHours(), List.of(value), line, 0));
        }
        return parts;
    }

    public Span span() {
        return new Span(start, start.plusSeconds(60L * minutes * values.size()));
    }

    public Span spanOf(int index) {
        Instant from = start.plusSeconds(60L * minutes * index);
        return new Span(from, from.plusSeconds(60L * minutes));
    }

    public int lineOf(int index) {
        return line + index * lineStep;
    }
}
