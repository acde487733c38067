package io.busbar.kernel.dispatch;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Origin;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** One resource's commitments, which never overlap, folded from its events in log order. */
public final class Commitments {
    public record Entry(Commitment commitment, Origin origin) {}

    private final NavigableMap<Instant, Entry> byStart = new TreeMap<>();

    /** Folds in a commitment event, and passes over any other. */
    public void apply(long position, BusbarEvent event) {
        if (event instanceof CommitmentRecorded recorded) {
            Commitment commitment = recorded.commitment();
            byStart.put(commitment.span().start(), new Entry(commitment, new Origin(position, recorded.line())));
        } else if (event instanceof CommitmentWithdrawn withdrawn) {
            byStart.remove(withdrawn.span().start());
        }
    }

    public Optional<Entry> startingAt(Instant start) {
        return Optional.ofNullable(byStart.get(start));
    }

    /** Those that share time with a span, in time order. */
    public List<Entry> touching(Span span) {
        Instant from = requireNonNullElse(byStart.floorKey(span.start()), span.start());
        return byStart.subMap(from, span.end()).values().stream()
                .filter(entry -> entry.commitment().span().overlaps(span))
                .toList();
    }
}
