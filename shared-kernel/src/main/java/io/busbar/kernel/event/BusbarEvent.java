package io.busbar.kernel.event;

import io.busbar.kernel.time.DayRange;

/** A fact in the log. Market time is a field of the event; the time of recording is not. */
public interface BusbarEvent {
    Subject subject();

    /** The operating days whose inputs this touches. */
    default DayRange days() {
        return DayRange.ALWAYS;
    }
}
