package io.busbar.kernel.meter;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.value.Exact;
import java.time.YearMonth;

/**
 * A utility's figure for a month was recorded or corrected.
 *
 * @param line its line in a file, or 0
 */
@EventType("utility-figure-recorded")
public record UtilityFigureRecorded(String resource, YearMonth month, UtilityQuantity quantity, Exact mwh, int line)
        implements ResourceEvent {
    @Override
    public DayRange days() {
        return DayRange.of(month.atEndOfMonth());
    }
}
