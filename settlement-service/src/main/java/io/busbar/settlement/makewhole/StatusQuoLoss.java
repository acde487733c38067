package io.busbar.settlement.makewhole;

import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.basepoint.DesiredMw;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.explanation.Traced;
import io.busbar.settlement.inputs.Cite;
import io.busbar.settlement.inputs.Hour;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;
import io.busbar.settlement.makewhole.SegmentAccount.Method;
import io.busbar.settlement.makewhole.SegmentAccount.State;
import io.busbar.settlement.makewhole.SegmentAccount.Treatment;
import java.util.function.Function;

/**
 * A segment's loss under {@code status-quo}: start costs − Σ net(RT) over the eligible intervals − the day-ahead revenue
 * of the other intervals of its blocks.
 */
record StatusQuoLoss(ResourceDay day, Function<Interval, Exact> credits) {

    LossSheet of(Segment segment) {
        LossSheet sheet = new LossSheet(day, Method.STATUS_QUO);
        sheet.addStartCosts(segment, true);
        for (Interval at : day.intervals(segment.intervals())) {
            State state = segment.stateOf(at);
            Hour hour = at.hour();
            if (state == State.LEAD_IN || (state == State.PJM_COMMITMENT && at.producing())) {
                countEligible(at, state, sheet);
            } else if (segment.blocks().get(at.index())) {
                sheet.count(
                        at,
                        state,
                        Treatment.DAY_AHEAD_REVENUE_ONLY,
                        at.rt(),
                        hour.dayAheadRevenue(),
                        step -> ineligible(at, step)
                                .because("Its day-ahead revenue counts, but not its buy-back or credits.")
                                .formula(
                                        "−{} × {} / 12",
                                        hour.da(),
                                        hour.dayAheadPrice().total())
                                .given(Cite.dayAhead(hour)));
            } else {
                sheet.count(at, state, Treatment.NOT_ELIGIBLE, at.rt(), Exact.ZERO, step -> ineligible(at, step));
            }
        }
        return sheet;
    }

    private void countEligible(Interval at, State state, LossSheet sheet) {
        Traced signal = DesiredMw.signal(at);
        Exact limit = signal.value().times(day.rules().number(RuleParameter.OVERSHOOT_FACTOR));
        boolean overshoots = signal.value().isPositive() && at.rt().above(limit);
        Net net = Net.of(at, at.rt(), overshoots ? signal.value() : at.rt(), credits.apply(at));
        sheet.count(at, state, Treatment.IN_FULL, at.rt(), net.perHour(), step -> {
            net.explainAsLoss(step.given(Cite.rt(at)));
            if (overshoots) {
                step.because("RT is above {} MW, so the cost is taken at the signal of {} MW.", limit, signal.value())
                        .given(signal.basis(), Cite.parameter(day.rules(), RuleParameter.OVERSHOOT_FACTOR));
            }
            return overshoots || state == State.LEAD_IN ? step.assumed() : step;
        });
    }

    private static Step ineligible(Interval at, Step step) {
        return at.committedByPjm()
                ? step.because("Not eligible: RT is not above 0.").given(Cite.rt(at))
                : step.because("Not eligible: the unit is not running for PJM.");
    }
}
