package io.busbar.settlement.rate;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.tariff.Rate;
import io.busbar.kernel.tariff.RateSet;
import io.busbar.kernel.tariff.RateTable;
import io.busbar.kernel.tariff.RateWithdrawn;
import io.busbar.platform.log.EventLog;
import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Component;

/** The rates on file. They are the market's, so every user sees them all. */
@Component
public class RateQueries {
    private static final Comparator<Rate> ORDER = Comparator.comparing(Rate::charge)
            .thenComparing(rate -> requireNonNullElse(rate.zone(), ""), String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Rate::from);

    private final EventLog log;

    RateQueries(EventLog log) {
        this.log = log;
    }

    /** By charge, zone and first day. */
    public List<Rate> rates() {
        RateTable table = new RateTable();
        log.eventsAfter(0, List.of(RateSet.class, RateWithdrawn.class))
                .forEach(logged -> table.apply(logged.position(), logged.event()));
        return table.entries().stream().map(RateTable.Entry::rate).sorted(ORDER).toList();
    }
}
