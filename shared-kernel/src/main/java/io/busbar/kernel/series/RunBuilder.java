package io.busbar.kernel.series;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Packs values, given in time order, into as few {@link Run runs} as keep each value's span and line. */
public final class RunBuilder<T> {
    private final List<Run<T>> runs = new ArrayList<>();
    private final List<T> values = new ArrayList<>();
    private long startSecond;
    private int minutes;
    private boolean hourly;
    private int firstLine;
    private int lineStep;

    public void add(long epochSecond, int minutes, boolean hourly, T value, int line) {
        if (!continues(epochSecond, minutes, hourly, line)) {
            close();
            this.startSecond = epochSecond;
            this.minutes = minutes;
            this.hourly = hourly;
            this.firstLine = line;
            this.lineStep = 0;
        } else if (values.size() == 1) {
            lineStep = line - firstLine;
        }
        values.add(value);
    }

    public List<Run<T>> build() {
        close();
        return List.copyOf(runs);
    }

    private boolean continues(long epochSecond, int nextMinutes, boolean nextHourly, int line) {
        return !values.isEmpty()
                && nextMinutes == minutes
                && nextHourly == hourly
                && epochSecond == startSecond + 60L * minutes * values.size()
                && (values.size() == 1 || line == firstLine + lineStep * values.size());
    }

    private void close() {
        if (!values.isEmpty()) {
            runs.add(new Run<>(
                    Instant.ofEpochSecond(startSecond), minutes, hourly, List.copyOf(values), firstLine, lineStep));
            values.clear();
        }
    }
}
