package io.busbar.dispatch.query;

import static java.util.Objects.requireNonNull;

import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.event.Origin;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.Track;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A value, the time for which it holds, and where it came from. */
public record Stretch<T>(Instant start, Instant end, T value, Origin origin) {

    /** A series' values in time order. Neighbours that share value and origin are one stretch. */
    static <T> List<Stretch<T>> of(ResourceDay day, Series<T> series) {
        Track<T> track = day.dispatch().track(series);
        BitSet held = track.held();
        List<Stretch<T>> stretches = new ArrayList<>();
        int first = held.nextSetBit(0);
        while (first >= 0) {
            T value = requireNonNull(track.at(first));
            Origin origin = track.origin(first);
            int end = first + 1;
            while (held.get(end) && value.equals(track.at(end)) && origin.equals(track.origin(end))) {
                end++;
            }
            stretches.add(new Stretch<>(day.day().startOf(first), day.day().startOf(end), value, origin));
            first = held.nextSetBit(end);
        }
        return stretches;
    }
}
