package io.busbar.kernel.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Midnight to midnight Eastern: 276, 288 or 300 five-minute intervals.
 *
 * <p>Intervals and hours are numbered from 0 in elapsed time, so interval {@code i} always lies in hour {@code i / 12}.
 */
public record OperatingDay(LocalDate date, Span span) {
    public static final int INTERVALS_PER_HOUR = 12;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");
    private static final DateTimeFormatter CLOCK_AND_ZONE = DateTimeFormatter.ofPattern("HH:mm zzz", Locale.US);

    public static OperatingDay of(LocalDate date) {
        return new OperatingDay(date, new Span(Eastern.midnight(date), Eastern.midnight(date.plusDays(1))));
    }

    public static OperatingDay containing(Instant instant) {
        return of(Eastern.dateOf(instant));
    }

    public static int hourOf(int interval) {
        return interval / INTERVALS_PER_HOUR;
    }

    public static int firstIntervalOf(int hour) {
        return hour * INTERVALS_PER_HOUR;
    }

    public int intervals() {
        return span.intervals();
    }

    public int hours() {
        return intervals() / INTERVALS_PER_HOUR;
    }

    public Instant startOf(int interval) {
        return span.start().plusSeconds((long) interval * Span.INTERVAL_SECONDS);
    }

    public Span hour(int hour) {
        return new Span(startOf(firstIntervalOf(hour)), startOf(firstIntervalOf(hour + 1)));
    }

    /** The interval that holds an instant: negative before the day, {@link #intervals} or more after it. */
    public int intervalAt(Instant instant) {
        return Math.toIntExact(
                Math.floorDiv(instant.getEpochSecond() - span.start().getEpochSecond(), Span.INTERVAL_SECONDS));
    }

    /** An interval's start by the wall clock, with EDT or EST on the days when the clocks change. */
    public String clock(int interval) {
        if (interval == intervals()) {
            return "24:00";
        }
        return (hours() == 24 ? CLOCK : CLOCK_AND_ZONE).format(startOf(interval).atZone(Eastern.ZONE));
    }

    /** Intervals as clock ranges: {@code 00:00–00:15, 13:00–14:00}. */
    public String describe(BitSet intervals) {
        StringJoiner ranges = new StringJoiner(", ");
        int first = intervals.nextSetBit(0);
        while (first >= 0) {
            int end = intervals.nextClearBit(first);
            ranges.add(clock(first) + "–" + clock(end));
            first = intervals.nextSetBit(end);
        }
        return ranges.toString();
    }
}
