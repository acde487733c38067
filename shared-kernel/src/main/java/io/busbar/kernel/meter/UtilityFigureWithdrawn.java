package io.busbar.kernel.meter;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.time.DayRange;
import java.time.YearMonth;

/** A utility's figure was entered by mistake. */
@EventType("utility-figure-withdrawn")
public record UtilityFigureWithdrawn(String resource, YearMonth month, UtilityQuantity quantity)
        implements ResourceEvent {
    @Override
    public DayRange days() {
        return DayRange.of(month.atEndOfMonth());
    }
}
