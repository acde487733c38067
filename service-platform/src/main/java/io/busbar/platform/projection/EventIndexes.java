package io.busbar.platform.projection;

import io.busbar.platform.ServiceDefinition;
import io.busbar.platform.log.EventLog;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Makes the {@link EventIndex} that a service declares as a bean. */
@Component
public class EventIndexes {
    private final JdbcTemplate jdbc;
    private final EventLog log;
    private final Projections projections;

    EventIndexes(JdbcTemplate jdbc, EventLog log, Projections projections) {
        this.jdbc = jdbc;
        this.log = log;
        this.projections = projections;
    }

    public EventIndex of(ServiceDefinition definition) {
        return new EventIndex(definition, jdbc, log, projections);
    }
}
