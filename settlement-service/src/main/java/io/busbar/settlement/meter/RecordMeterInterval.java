package io.busbar.settlement.meter;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records the MW of one five-minute interval.
 *
 * @param channel M1 if not given
 * @param start on a five-minute mark
 */
public record RecordMeterInterval(String resource, @Nullable Channel channel, Instant start, Exact mw)
        implements MeterCommand {
    @Override
    public LocalDate day() {
        return Eastern.dateOf(start);
    }

    RecordMeterIntervals inBulkForm() {
        return new RecordMeterIntervals(
                resource,
                day(),
                requireNonNullElse(channel, Channel.M1),
                List.of(new Run<>(start, 5, false, List.of(mw), 0, 0)));
    }
}
