package io.busbar.kernel.series;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.time.DayRange;
import java.time.LocalDate;
import java.util.List;

/** New or corrected values of one series on one operating day. */
public interface SeriesEvent<T> extends BusbarEvent {
    LocalDate day();

    Series<T> series();

    List<Run<T>> runs();

    @Override
    default DayRange days() {
        return DayRange.of(day());
    }
}
