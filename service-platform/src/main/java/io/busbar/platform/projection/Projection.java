package io.busbar.platform.projection;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.platform.Service;
import io.busbar.platform.log.LogEntry;
import java.util.List;

/** Some tables of one service that follow the log. As a bean, it gets a pooled streaming processor. */
public interface Projection {
    Service service();

    /** Unique within the service. It is stored, so it never changes. */
    String name();

    List<Class<? extends BusbarEvent>> events();

    /** Into how many parts the work is split, by subject. Order is kept only within a part. */
    default int segments() {
        return 1;
    }

    /** Applies entries, in log order and in the transaction that records the progress. A fault stops the projection. */
    void apply(List<LogEntry> entries);

    /** Empties the tables for a rebuild, with DELETE: TRUNCATE would empty them under a running read too. */
    void clear();
}
