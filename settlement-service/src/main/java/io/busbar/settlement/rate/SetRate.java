package io.busbar.settlement.rate;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.tariff.Rate;
import io.busbar.platform.command.Command;

/**
 * Sets a rate, in place of any with the same charge, zone and first day.
 *
 * @param line its line in a file, or 0
 */
public record SetRate(Rate rate, int line) implements Command {
    @Override
    public String stream() {
        return RateSchedule.streamOf(rate.charge());
    }

    @Override
    public Subject subject() {
        return Subject.RATES;
    }
}
