package io.busbar.dispatch.offer;

import io.busbar.dispatch.day.DayCommand;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Takes back offers that were entered by mistake, for some hours of one day.
 *
 * @param submittedAt which version, or null for all
 */
public record WithdrawOffer(
        String resource,
        LocalDate day,
        Span hours,
        @Nullable Instant submittedAt) implements DayCommand {
    public WithdrawOffer {
        MarketTime.requireHours(hours);
    }

    @Override
    public String stream() {
        return tradingStream();
    }
}
