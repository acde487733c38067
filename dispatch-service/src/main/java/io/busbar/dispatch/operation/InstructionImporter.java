package io.busbar.dispatch.operation;

import io.busbar.dispatch.entry.SeriesImporter;
import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.series.Run;
import io.busbar.platform.command.Command;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Component;

@Component
class InstructionImporter extends SeriesImporter<String, Instruction> {
    InstructionImporter() {
        super(FileKind.INSTRUCTIONS);
    }

    @Override
    protected void readRow(Row row, BiConsumer<String, Instruction> values) {
        values.accept(
                row.resource(),
                new Instruction(
                        row.keyword("instruction", Instruction.Direction.class),
                        row.keyword("reason", Instruction.Reason.class),
                        row.number("requested_mw")));
    }

    @Override
    protected Command command(String resource, LocalDate day, List<Run<Instruction>> runs) {
        return new RecordInstructions(resource, day, runs);
    }
}
