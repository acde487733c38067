package io.busbar.launcher.dispute;

import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.dispute.ProposedValue;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.price.PriceKind;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Proposed values. A meter reading and an instruction are written as the rows of their files. */
final class ValueOptions {
    private static final String METER = "RESOURCE,CHANNEL,START,END,MW";
    private static final String PRICE = "NODE,KIND,START,END,TOTAL,CONGESTION,LOSS[,VERSION]";
    private static final String INSTRUCTION = "RESOURCE,START,END,INSTRUCTION,REASON,MW";

    record Request(List<ProposedValue> values) {}

    @Option(
            names = "--meter",
            paramLabel = METER,
            description = "A meter reading. May be repeated, as may the next two.")
    private List<String> meters = new ArrayList<>();

    @Option(names = "--price", paramLabel = PRICE, description = "A price; KIND is such as day-ahead or five-minute.")
    private List<String> prices = new ArrayList<>();

    @Option(names = "--instruction", paramLabel = INSTRUCTION, description = "An instruction from PJM.")
    private List<String> instructions = new ArrayList<>();

    Request request() {
        List<ProposedValue> values = new ArrayList<>();
        meters.forEach(text -> values.add(Fields.read(
                text,
                METER,
                row -> new ProposedValue.OfMeter(
                        row.text(), row.keyword(Channel.class), row.time(), row.time(), row.number()))));
        prices.forEach(text -> values.add(Fields.read(
                text,
                PRICE,
                row -> new ProposedValue.OfPrice(
                        Long.parseLong(row.text()),
                        row.keyword(PriceKind.class),
                        row.time(),
                        row.time(),
                        row.number(),
                        row.number(),
                        row.number(),
                        row.more() ? Integer.valueOf(row.text()) : null))));
        instructions.forEach(text -> values.add(Fields.read(
                text,
                INSTRUCTION,
                row -> new ProposedValue.OfInstruction(
                        row.text(),
                        row.time(),
                        row.time(),
                        row.keyword(Instruction.Direction.class),
                        row.keyword(Instruction.Reason.class),
                        row.number()))));
        return new Request(values);
    }
}
