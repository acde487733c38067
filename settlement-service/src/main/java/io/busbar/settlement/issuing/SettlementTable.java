package io.busbar.settlement.issuing;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.platform.Service;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.LogEntry;
import io.busbar.platform.projection.Projection;
import io.busbar.platform.projection.Projections;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** A projection into one table of the settlement schema, whose events are few enough to be read one by one. */
public abstract class SettlementTable<E extends BusbarEvent> implements Projection {
    protected final JdbcTemplate jdbc;
    protected final EventLog log;
    protected final Projections projections;
    private final String table;
    private final Class<E> type;

    protected SettlementTable(String table, Class<E> type, JdbcTemplate jdbc, EventLog log, Projections projections) {
        this.table = table;
        this.type = type;
        this.jdbc = jdbc;
        this.log = log;
        this.projections = projections;
    }

    protected abstract void apply(E event, LogEntry entry);

    @Override
    public Service service() {
        return Service.SETTLEMENT;
    }

    @Override
    public List<Class<? extends BusbarEvent>> events() {
        return List.of(type);
    }

    @Override
    public void apply(List<LogEntry> entries) {
        entries.forEach(entry ->
                apply(type.cast(log.events(List.of(entry.position())).get(0).event()), entry));
    }

    @Override
    public void clear() {
        jdbc.update("delete from settlement." + table);
    }
}
