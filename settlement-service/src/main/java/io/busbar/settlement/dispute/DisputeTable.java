package io.busbar.settlement.dispute;

import io.busbar.kernel.dispute.DisputeAccepted;
import io.busbar.kernel.dispute.DisputeEvent;
import io.busbar.kernel.dispute.DisputeOpened;
import io.busbar.kernel.dispute.DisputeRejected;
import io.busbar.kernel.dispute.DisputeSubmitted;
import io.busbar.kernel.dispute.DisputeWithdrawn;
import io.busbar.kernel.event.BusbarEvent;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.LogEntry;
import io.busbar.platform.projection.Projections;
import io.busbar.settlement.issuing.SettlementTable;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The list of disputes. */
@Component
class DisputeTable extends SettlementTable<DisputeEvent> {
    DisputeTable(JdbcTemplate jdbc, EventLog log, Projections projections) {
        super("dispute", DisputeEvent.class, jdbc, log, projections);
    }

    /** Newest first. */
    List<Integer> numbers(List<String> owners, Set<DisputeStatus> statuses) {
        return projections.read(
                this,
                () -> jdbc.query(
                        "select number from settlement.dispute where owner = any(?) and status = any(?) order by number desc",
                        (row, n) -> row.getInt(1),
                        owners.toArray(String[]::new),
                        statuses.stream().map(DisputeStatus::keyword).toArray(String[]::new)));
    }

    @Override
    public String name() {
        return "disputes";
    }

    @Override
    public List<Class<? extends BusbarEvent>> events() {
        return List.of(
                DisputeOpened.class,
                DisputeSubmitted.class,
                DisputeAccepted.class,
                DisputeRejected.class,
                DisputeWithdrawn.class);
    }

    @Override
    protected void apply(DisputeEvent event, LogEntry entry) {
        jdbc.update(
                "insert into settlement.dispute values (?, ?, ?) on conflict (number) do update set status = excluded.status",
                event.dispute(),
                event.owner(),
                DisputeStatus.after(event).orElseThrow().keyword());
    }
}
