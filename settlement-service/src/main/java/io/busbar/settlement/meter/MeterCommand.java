package io.busbar.settlement.meter;

import io.busbar.kernel.event.Subject;
import io.busbar.platform.command.Command;
import java.time.LocalDate;

/** A command about one resource's meters on one operating day. */
public sealed interface MeterCommand extends Command
        permits RecordMeterInterval, RecordMeterIntervals, WithdrawMeterIntervals {
    String resource();

    LocalDate day();

    @Override
    default String stream() {
        return "meter/" + resource() + "/" + day();
    }

    @Override
    default Subject subject() {
        return Subject.resource(resource());
    }
}
