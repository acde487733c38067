package io.busbar.kernel.meter;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.SeriesEvent;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.List;

/** Meter values in MW were recorded or corrected: one interval, or up to a day of them. */
@EventType("meter-intervals-recorded")
public record MeterIntervalsRecorded(String resource, LocalDate day, Channel channel, List<Run<Exact>> runs)
        implements SeriesEvent<Exact>, ResourceEvent {
    @Override
    public Series<Exact> series() {
        return channel.series();
    }
}
