package io.busbar.settlement.meter;

import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.intake.series.DayValues;

/** One channel of one resource. */
record Meter(String resource, Channel channel) {
    static RecordMeterIntervals command(DayValues<Meter, Exact> day) {
        return new RecordMeterIntervals(day.key().resource, day.day(), day.key().channel, day.runs());
    }
}
