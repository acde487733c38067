package io.busbar.settlement.charging;

import io.busbar.kernel.facility.Participation;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;
import java.util.BitSet;

/** A closed-loop hybrid may not charge from the grid, so a draw beyond what its auxiliaries explain gets a finding. */
public final class ClosedLoopDraw {

    private ClosedLoopDraw() {}

    public static void check(ResourceDay day) {
        if (day.resource().participation() != Participation.CLOSED_LOOP_HYBRID) {
            return;
        }
        Exact allowed = day.rules()
                .number(RuleParameter.CLOSED_LOOP_DRAW_SHARE)
                .times(day.facility().maxOutputMw());
        BitSet drawing = new BitSet();
        for (Interval at : day.intervals()) {
            drawing.set(at.index(), at.metered() && at.rt().negate().above(allowed));
        }
        day.report(
                Rule.CHARGING_ENERGY,
                Evidence.ASSUMED,
                drawing,
                () -> "a closed-loop hybrid may not charge from the grid, but drew more than " + allowed + " MW");
    }
}
