package io.busbar.dispatch.award;

import io.busbar.dispatch.day.DayCommand;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.time.Span;
import java.time.LocalDate;

/** Takes back awards that were entered by mistake, for whole hours of one day. */
public record WithdrawAwards(String resource, LocalDate day, Span hours) implements DayCommand {
    public WithdrawAwards {
        MarketTime.requireHours(hours);
    }

    @Override
    public String stream() {
        return tradingStream();
    }
}
