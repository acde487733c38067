package io.busbar.settlement.meter;

import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.Span;
import java.time.LocalDate;

/** Takes back one channel's values over part of one day. Those intervals are then missing. */
public record WithdrawMeterIntervals(String resource, Channel channel, Span span) implements MeterCommand {
    @Override
    public LocalDate day() {
        return Eastern.dateOf(span.start());
    }
}
