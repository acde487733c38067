package io.busbar.settlement.charging;

import io.busbar.kernel.value.Keyword;

/** Why an interval's charging is dispatched, or is not. */
public enum ChargingGround implements Keyword {
    ASSIGNED(true, "It has a regulation, synchronized reserve or reactive assignment."),
    INSTRUCTED(true, "An instruction from PJM is in force."),
    FOLLOWING(true, "It is dispatchable and follows the signal."),
    NO_OFFER(false, "It has no offer, assignment or instruction."),
    FIXED_GENERATION(false, "Its offer is fixed generation."),
    NARROW_RANGE(false, "Its economic range is too narrow to be dispatchable."),
    OFF_SIGNAL(false, "It is too far from the signal.");

    private final boolean dispatched;
    private final String reason;

    ChargingGround(boolean dispatched, String reason) {
        this.dispatched = dispatched;
        this.reason = reason;
    }

    public boolean dispatched() {
        return dispatched;
    }

    public String reason() {
        return reason;
    }
}
