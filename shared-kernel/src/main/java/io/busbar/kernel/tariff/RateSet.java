package io.busbar.kernel.tariff;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;

/**
 * A rate was set. It replaces any with the same charge, zone and first day.
 *
 * @param line its line in a file, or 0
 */
@EventType("rate-set")
public record RateSet(Rate rate, int line) implements BusbarEvent {
    @Override
    public Subject subject() {
        return Subject.RATES;
    }
}
