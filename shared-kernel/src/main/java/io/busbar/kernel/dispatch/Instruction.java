package io.busbar.kernel.dispatch;

import io.busbar.kernel.series.Series;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;

/** PJM's request to move away from economic dispatch. */
public record Instruction(Direction direction, Reason reason, Exact requestedMw) {
    public static final Series<Instruction> SERIES = new Series<>("instruction", Instruction.class);

    public enum Direction implements Keyword {
        REDUCE,
        RAISE,
        CHARGE_MORE,
        CHARGE_LESS
    }

    public enum Reason implements Keyword {
        CONSTRAINT,
        RELIABILITY,
        REACTIVE
    }
}
