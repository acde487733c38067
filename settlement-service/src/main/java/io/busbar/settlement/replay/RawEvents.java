package io.busbar.settlement.replay;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.event.Logged;
import io.busbar.kernel.event.PublishedEvents;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.tariff.RateSet;
import io.busbar.kernel.tariff.RateTable;
import io.busbar.kernel.tariff.RateWithdrawn;
import io.busbar.kernel.time.DayRange;
import io.busbar.platform.log.EventCodec;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.LogEntry;
import io.busbar.settlement.engine.SettlementEngine;
import io.busbar.settlement.inputs.EventSource;
import io.busbar.settlement.issuing.IssuedStatement;
import io.busbar.settlement.issuing.Ownership;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The log as the engine's source. One pass notes where each subject's events lie; payloads are read when the engine
 * asks, and only the last few are kept. It serves one thread.
 */
public final class RawEvents {
    private static final int PAGE = 5000;
    private static final int KEPT = 1000;
    private static final List<String> TYPES = EventCodec.namesOf(PublishedEvents.ALL);

    private record Place(long position, int firstDay, int lastDay) {}

    private final EventLog log;
    private final List<Logged> registrations;
    private final List<Logged> rates;
    private final Map<Subject, List<Place>> places = new HashMap<>();
    private final Map<Long, Logged> kept = new HashMap<>();

    /** Notes the events, up to a position, of some facilities' resources and of their nodes. */
    public RawEvents(EventLog log, long last, Set<String> facilities) {
        this.log = log;
        this.registrations = log.eventsAfter(0, Fleet.EVENTS);
        this.rates = log.eventsAfter(0, List.of(RateSet.class, RateWithdrawn.class));
        Set<Subject> nodes = nodesOf(facilities);
        List<LogEntry> page = log.entriesAfter(0, TYPES, PAGE);
        while (!page.isEmpty()) {
            for (LogEntry entry : page) {
                Subject subject = entry.metadata().subject();
                if (nodes.contains(subject)
                        || (subject.kind() == Subject.Kind.RESOURCE
                                && facilities.contains(Facility.idOf(subject.id())))) {
                    DayRange days = entry.metadata().days();
                    places.computeIfAbsent(subject, key -> new ArrayList<>())
                            .add(new Place(entry.position(), number(days.from()), number(days.to())));
                }
            }
            long reached = page.get(page.size() - 1).position();
            page = reached >= last ? List.of() : log.entriesAfter(reached, TYPES, PAGE);
        }
    }

    /** An engine that knows what a version knew, under the parameters that it pinned. */
    public SettlementEngine engineOf(IssuedStatement issued) {
        long position = issued.header().position();
        RateTable table = new RateTable();
        ratesAt(position).forEach(logged -> table.apply(logged.position(), logged.event()));
        return new SettlementEngine(
                Fleet.EMPTY.after(registrationsAt(position)).under(issued.rules()), table, sourceAt(position));
    }

    public EventSource sourceAt(long position) {
        return (subject, day) -> {
            int wanted = number(day);
            return read(places.getOrDefault(subject, List.of()).stream()
                    .filter(place ->
                            place.position() <= position && place.firstDay() <= wanted && wanted <= place.lastDay())
                    .map(Place::position)
                    .toList());
        };
    }

    public List<Logged> registrationsAt(long position) {
        return upTo(position, registrations);
    }

    public List<Logged> ratesAt(long position) {
        return upTo(position, rates);
    }

    private List<Logged> read(List<Long> positions) {
        if (kept.size() > KEPT) {
            kept.clear();
        }
        log.events(positions.stream()
                        .filter(position -> !kept.containsKey(position))
                        .toList())
                .forEach(logged -> kept.put(logged.position(), logged));
        return positions.stream()
                .map(position -> requireNonNull(kept.get(position)))
                .toList();
    }

    private Set<Subject> nodesOf(Set<String> facilities) {
        return Ownership.facilityData(registrations)
                .filter(facility -> facilities.contains(facility.id()))
                .flatMap(facility ->
                        Stream.concat(Stream.of(facility.pnodeId()), Stream.ofNullable(facility.aggregatePnodeId())))
                .map(Subject::node)
                .collect(Collectors.toSet());
    }

    private static List<Logged> upTo(long position, List<Logged> events) {
        return events.stream().filter(logged -> logged.position() <= position).toList();
    }

    private static int number(LocalDate day) {
        return Math.toIntExact(day.toEpochDay());
    }
}
