package io.busbar.platform.log;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Logged;
import io.busbar.kernel.event.PublishedEvents;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.Unavailable;
import io.busbar.platform.json.Json;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.eventhandling.DomainEventData;
import org.axonframework.eventsourcing.EventStreamUtils;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.messaging.MetaData;
import org.axonframework.serialization.SerializedType;
import org.axonframework.serialization.SimpleSerializedType;
import org.axonframework.serialization.jackson3.Jackson3Serializer;
import org.axonframework.serialization.upcasting.event.EventUpcaster;
import org.axonframework.serialization.upcasting.event.EventUpcasterChain;

/** Axon's serializer for the log. It stores an event under its {@link EventType} and reads only catalogued types. */
public final class EventCodec extends Jackson3Serializer {
    /** One for each step from a stored version to the next, oldest first. Stored events are never rewritten. */
    private static final List<EventUpcaster> UPCASTERS = List.of();

    public static final EventCodec PUBLISHED = new EventCodec(List.of());

    private final Map<String, Class<? extends BusbarEvent>> types;
    private final EventUpcaster upcasters;

    public EventCodec(List<Class<? extends BusbarEvent>> internal) {
        this(internal, UPCASTERS);
    }

    EventCodec(List<Class<? extends BusbarEvent>> internal, List<EventUpcaster> upcasters) {
        super(Jackson3Serializer.builder().jsonMapperBuilderCustomizer(Json::configure));
        this.types = Stream.concat(PublishedEvents.ALL.stream(), internal.stream())
                .collect(Collectors.toUnmodifiableMap(EventCodec::nameOf, type -> type));
        this.upcasters = new EventUpcasterChain(upcasters);
    }

    public static String nameOf(Class<?> type) {
        return declared(type).value();
    }

    public static List<String> namesOf(Collection<Class<? extends BusbarEvent>> types) {
        return types.stream().map(EventCodec::nameOf).toList();
    }

    /** Refuses a name that no published event has. */
    public static void requirePublished(String name) {
        List<String> names = namesOf(PublishedEvents.ALL);
        if (!names.contains(name)) {
            throw Refusal.of(Problem.input("'%s' must be one of: %s".formatted(name, String.join(", ", names)))
                    .inColumn("type"));
        }
    }

    /** Reads a stored event in today's form. */
    public Logged decode(StoredEvent stored) {
        Object payload = messages(Stream.of(stored.forAxon())).next().getPayload();
        return new Logged(stored.position(), (BusbarEvent) payload);
    }

    @Override
    @SuppressWarnings("rawtypes")
    public SerializedType typeForClass(Class type) {
        return type == MetaData.class
                ? super.typeForClass(type)
                : new SimpleSerializedType(
                        nameOf(type), Integer.toString(declared(type).version()));
    }

    @Override
    public Class<?> classForType(SerializedType stored) {
        if (stored.getName().equals(MetaData.class.getName())) {
            return MetaData.class;
        }
        Class<?> type = types.get(stored.getName());
        if (type == null || !typeForClass(type).equals(stored)) {
            throw new Unavailable("the log holds '%s' in version %s, which only a newer release of Busbar can read"
                    .formatted(stored.getName(), stored.getRevision()));
        }
        return type;
    }

    DomainEventStream messages(Stream<DomainEventData<String>> stored) {
        return EventStreamUtils.upcastAndDeserializeDomainEvents(stored, this, upcasters);
    }

    /** Whether this release stores a type in that version or a later one. */
    boolean knows(String name, String version) {
        Class<?> type = types.get(name);
        return type != null
                && version.matches("\\d{1,9}")
                && Integer.parseInt(version) <= declared(type).version();
    }

    EventUpcaster upcasters() {
        return upcasters;
    }

    private static EventType declared(Class<?> type) {
        return requireNonNull(type.getAnnotation(EventType.class), type::getName);
    }
}
