package io.busbar.kernel.dispatch;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.SeriesEvent;
import java.time.LocalDate;
import java.util.List;

/** PJM's instructions were recorded or corrected. */
@EventType("instructions-recorded")
public record InstructionsRecorded(String resource, LocalDate day, List<Run<Instruction>> runs)
        implements SeriesEvent<Instruction>, ResourceEvent {
    @Override
    public Series<Instruction> series() {
        return Instruction.SERIES;
    }
}
