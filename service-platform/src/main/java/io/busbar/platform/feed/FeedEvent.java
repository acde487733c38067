package io.busbar.platform.feed;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.platform.log.LogEntry;
import io.busbar.platform.log.Provenance;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A published event as a CloudEvent 1.0 in its JSON form. Every service, and Kafka, gives the same for one event.
 *
 * @param time when it was recorded; market time is in the data
 * @param position its place in the log. It is text because a CloudEvents integer has only 32 bits.
 * @param cause what it follows from, such as {@code dispute:3}
 */
public record FeedEvent(
        String specversion,
        String id,
        String source,
        String type,
        String subject,
        Instant time,
        String datacontenttype,
        String dataschema,
        String position,
        String recordedby,
        @Nullable String cause,
        Object data) {

    public static final String SOURCE = "urn:busbar:log";

    static FeedEvent of(LogEntry entry, BusbarEvent event) {
        EventType type = requireNonNull(event.getClass().getAnnotation(EventType.class));
        Provenance provenance = entry.metadata().provenance();
        return new FeedEvent(
                "1.0",
                entry.eventId(),
                SOURCE,
                typeOf(type),
                entry.metadata().subject().toString(),
                entry.recordedAt(),
                "application/json",
                schemaOf(type),
                Long.toString(entry.position()),
                provenance.user(),
                provenance.cause(),
                event);
    }

    /** Such as {@code io.busbar.statement-issued.v1}. */
    public static String typeOf(EventType type) {
        return "io.busbar.%s.v%d".formatted(type.value(), type.version());
    }

    /** The {@code $id} of its JSON Schema. */
    public static String schemaOf(EventType type) {
        return "urn:busbar:schema:%s.v%d".formatted(type.value(), type.version());
    }
}
