package io.busbar.platform.fleet;

import io.busbar.kernel.event.Logged;
import io.busbar.kernel.facility.Fleet;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.LogStorageEngine;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * The fleet, folded in memory from registration's events.
 *
 * <p>Each call first reads what is new in the log, so it never lags, and needs no registration service to be up.
 */
@Component
public class FleetDirectory {
    private record Known(List<Logged> events, Fleet fleet) {
        long position() {
            return events.isEmpty() ? 0 : events.get(events.size() - 1).position();
        }
    }

    private final EventLog log;
    private final LogStorageEngine engine;
    private volatile Known known = new Known(List.of(), Fleet.EMPTY);

    FleetDirectory(EventLog log, LogStorageEngine engine) {
        this.log = log;
        this.engine = engine;
    }

    /** The same instance for as long as nothing changes. */
    public Fleet current() {
        return refresh().fleet();
    }

    public Fleet asOf(long position) {
        Known now = refresh();
        return now.position() <= position
                ? now.fleet()
                : Fleet.EMPTY.after(now.events().stream()
                        .filter(event -> event.position() <= position)
                        .toList());
    }

    private Known refresh() {
        Known before = known;
        List<Logged> fresh = log.eventsAfter(before.position(), Fleet.EVENTS);
        if (fresh.isEmpty()) {
            return before;
        }
        Known after = new Known(
                Stream.concat(before.events().stream(), fresh.stream()).toList(),
                before.fleet().after(fresh));
        // What an open append has written may yet be rolled back.
        if (!engine.inAppend()) {
            known = after;
        }
        return after;
    }
}
