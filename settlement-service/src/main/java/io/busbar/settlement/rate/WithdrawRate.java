package io.busbar.settlement.rate;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.tariff.TariffCharge;
import io.busbar.platform.command.Command;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Takes back a rate that was entered by mistake.
 *
 * @param zone null for the rate of all zones
 */
public record WithdrawRate(TariffCharge charge, @Nullable String zone, LocalDate from) implements Command {
    @Override
    public String stream() {
        return RateSchedule.streamOf(charge);
    }

    @Override
    public Subject subject() {
        return Subject.RATES;
    }
}
