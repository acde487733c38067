package io.busbar.kernel.tariff;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The rate with this charge, zone and first day was entered by mistake. */
@EventType("rate-withdrawn")
public record RateWithdrawn(TariffCharge charge, @Nullable String zone, LocalDate from) implements BusbarEvent {
    @Override
    public Subject subject() {
        return Subject.RATES;
    }
}
