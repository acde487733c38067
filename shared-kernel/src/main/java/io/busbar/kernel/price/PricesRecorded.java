package io.busbar.kernel.price;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.SeriesEvent;
import java.time.LocalDate;
import java.util.List;

/** A node's prices were recorded or corrected. */
@EventType("prices-recorded")
public record PricesRecorded(long pnodeId, LocalDate day, PriceKind kind, List<Run<Price>> runs)
        implements SeriesEvent<Price> {
    @Override
    public Subject subject() {
        return Subject.node(pnodeId);
    }

    @Override
    public Series<Price> series() {
        return kind.series();
    }
}
