package io.busbar.kernel.time;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import java.time.Instant;
import java.util.Optional;

/** Market time from {@code start}, included, to {@code end}, excluded. Never empty. */
public record Span(Instant start, Instant end) {
    public static final int INTERVAL_SECONDS = 300;
    public static final int HOUR_SECONDS = 3600;

    public Span {
        if (!end.isAfter(start)) {
            throw Refusal.of(Problem.input(
                    "end %s is not after start %s".formatted(Eastern.format(end), Eastern.format(start))));
        }
    }

    public static boolean onMark(Instant instant) {
        return instant.getNano() == 0 && instant.getEpochSecond() % INTERVAL_SECONDS == 0;
    }

    public static boolean onHour(Instant instant) {
        return instant.getNano() == 0 && instant.getEpochSecond() % HOUR_SECONDS == 0;
    }

    /** Whether both ends are five-minute marks. */
    public boolean onMarks() {
        return onMark(start) && onMark(end);
    }

    public boolean onHours() {
        return onHour(start) && onHour(end);
    }

    public int minutes() {
        return Math.toIntExact((end.getEpochSecond() - start.getEpochSecond()) / 60);
    }

    public int intervals() {
        return minutes() / 5;
    }

    public boolean contains(Instant instant) {
        return !instant.isBefore(start) && instant.isBefore(end);
    }

    public boolean overlaps(Span other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    /** The part that lies in {@code other}, if any. */
    public Optional<Span> within(Span other) {
        return overlaps(other)
                ? Optional.of(new Span(
                        start.isAfter(other.start) ? start : other.start, end.isBefore(other.end) ? end : other.end))
                : Optional.empty();
    }

    /** The operating days that this touches. */
    public DayRange days() {
        return new DayRange(Eastern.dateOf(start), Eastern.dateOf(end.minusNanos(1)));
    }

    @Override
    public String toString() {
        return Eastern.format(start) + " to " + Eastern.format(end);
    }
}
