package io.busbar.platform.log;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.DomainEventMessage;

/**
 * The decoded events of aggregates that single commands have used lately. A day that is metered one interval at a time
 * would otherwise be read and decoded whole for each of its 288 commands.
 *
 * <p>Committed events never change, so nothing here can be stale: it can only lack the newest, which are fetched.
 */
final class RecentStreams {
    private static final long MAX_CHARACTERS = 8_000_000;

    private record Decoded(List<DomainEventMessage<?>> messages, long nextSequence, long characters) {}

    private static final Decoded NOTHING = new Decoded(List.of(), 0, 0);

    private final EventLog log;
    private final EventCodec codec;
    private final Cache<String, Decoded> streams = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .weigher((String name, Decoded stream) -> (int) Math.min(stream.characters(), Integer.MAX_VALUE))
            .executor(Runnable::run)
            .build();

    RecentStreams(EventLog log, EventCodec codec) {
        this.log = log;
        this.codec = codec;
    }

    /** Whole streams. The transaction must not have written to the log yet, or it would see what may be undone. */
    Map<String, List<DomainEventMessage<?>>> read(Set<String> names) {
        Map<String, Decoded> known = new HashMap<>();
        Map<String, Long> firstUnknown = new HashMap<>();
        for (String name : names) {
            Decoded stream = requireNonNullElse(streams.getIfPresent(name), NOTHING);
            known.put(name, stream);
            firstUnknown.put(name, stream.nextSequence());
        }
        Map<String, List<StoredEvent>> fresh =
                log.storedFrom(firstUnknown).stream().collect(Collectors.groupingBy(StoredEvent::stream));
        Map<String, List<DomainEventMessage<?>>> whole = new HashMap<>();
        known.forEach((name, stream) -> whole.put(name, extended(name, stream, fresh.getOrDefault(name, List.of()))));
        return whole;
    }

    private List<DomainEventMessage<?>> extended(String name, Decoded known, List<StoredEvent> fresh) {
        if (fresh.isEmpty()) {
            return known.messages();
        }
        List<DomainEventMessage<?>> messages = new ArrayList<>(known.messages());
        codec.messages(fresh.stream().map(StoredEvent::forAxon)).forEachRemaining(messages::add);
        long characters = fresh.stream()
                .mapToLong(event -> event.payload().length() + event.metadata().length())
                .sum();
        streams.put(
                name,
                new Decoded(messages, fresh.get(fresh.size() - 1).sequence() + 1, known.characters() + characters));
        return messages;
    }
}
