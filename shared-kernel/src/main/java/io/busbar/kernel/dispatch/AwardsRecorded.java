package io.busbar.kernel.dispatch;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.SeriesEvent;
import java.time.LocalDate;
import java.util.List;

/** Day-ahead awards were recorded or corrected. */
@EventType("awards-recorded")
public record AwardsRecorded(String resource, LocalDate day, List<Run<Award>> runs)
        implements SeriesEvent<Award>, ResourceEvent {
    @Override
    public Series<Award> series() {
        return Award.SERIES;
    }
}
