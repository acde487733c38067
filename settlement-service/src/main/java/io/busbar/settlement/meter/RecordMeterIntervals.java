package io.busbar.settlement.meter;

import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.List;

/** Records up to a day of one channel's values, in time order. It gives the same event as {@link RecordMeterInterval}. */
public record RecordMeterIntervals(String resource, LocalDate day, Channel channel, List<Run<Exact>> runs)
        implements MeterCommand {}
