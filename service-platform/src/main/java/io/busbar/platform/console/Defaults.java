package io.busbar.platform.console;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.time.Eastern;
import io.busbar.platform.access.Caller;
import io.busbar.platform.fleet.FleetDirectory;
import io.busbar.platform.log.EventCodec;
import io.busbar.platform.projection.EventIndex;
import io.busbar.platform.projection.Projections;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** What a page opens on when its address does not say. */
@Component
public class Defaults {
    private final JdbcTemplate jdbc;
    private final Projections projections;
    private final FleetDirectory fleets;
    private final Clock clock;

    Defaults(JdbcTemplate jdbc, Projections projections, FleetDirectory fleets, Clock clock) {
        this.jdbc = jdbc;
        this.projections = projections;
        this.fleets = fleets;
        this.clock = clock;
    }

    /** The last day for which one of the caller's resources has an event of this type; today if none has. */
    public LocalDate latestDay(Caller caller, EventIndex index, Class<? extends BusbarEvent> type) {
        String[] subjects = resources(caller).stream()
                .map(id -> Subject.resource(id).toString())
                .toArray(String[]::new);
        return projections
                .read(
                        index,
                        () -> Optional.ofNullable(jdbc.queryForObject(
                                "select max(last_day) from " + index.table() + " where type = ? and subject = any(?)",
                                LocalDate.class,
                                EventCodec.nameOf(type),
                                subjects)))
                .orElseGet(() -> Eastern.dateOf(clock.instant()));
    }

    /** Every id under which the caller's facilities have taken part, or will, in order. */
    public List<String> resources(Caller caller) {
        return caller.facilities(fleets.current()).stream()
                .flatMap(history -> history.resourceIds().stream())
                .toList();
    }

    /** Those that are resources on a day. */
    public List<String> resourcesOn(Caller caller, LocalDate day) {
        Fleet fleet = fleets.current();
        return caller.facilities(fleet).stream()
                .flatMap(history -> history.resourcesOn(day, fleet.rules()).stream())
                .map(Resource::id)
                .toList();
    }

    public List<String> owners(Caller caller) {
        return caller.facilities(fleets.current()).stream()
                .map(history -> history.latest().owner())
                .distinct()
                .sorted()
                .toList();
    }
}
