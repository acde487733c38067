package io.busbar.dispatch.operation;

import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.dispatch.InstructionsRecorded;
import io.busbar.kernel.series.Run;
import java.time.LocalDate;
import java.util.List;

/** Records or corrects PJM's instructions. An interval has one at most. */
public record RecordInstructions(String resource, LocalDate day, List<Run<Instruction>> runs)
        implements RecordSeries<Instruction> {
    @Override
    public InstructionsRecorded recorded(List<Run<Instruction>> changes) {
        return new InstructionsRecorded(resource, day, changes);
    }
}
