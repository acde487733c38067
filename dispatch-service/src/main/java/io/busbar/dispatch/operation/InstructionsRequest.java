package io.busbar.dispatch.operation;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.dispatch.entry.RequestedValues;
import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.util.List;

/** PJM's instructions, on five-minute marks. */
public record InstructionsRequest(String resource, List<InstructionValue> values) implements DispatchRequest {

    public record InstructionValue(
            Instant start,
            Instant end,
            Instruction.Direction instruction,
            Instruction.Reason reason,
            Exact requestedMw) {}

    @Override
    public List<RecordInstructions> commands(RuleBook rules, Instant now) {
        RequestedValues<Instruction> instructions = new RequestedValues<>();
        values.forEach(value -> instructions.add(
                MarketTime.intervals(value.start(), value.end(), rules),
                new Instruction(value.instruction(), value.reason(), value.requestedMw())));
        return instructions.commands((day, runs) -> new RecordInstructions(resource, day, runs));
    }
}
