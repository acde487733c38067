package io.busbar.settlement.makewhole;

import io.busbar.kernel.dispatch.Commitments;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.explanation.Figure;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.explanation.Tally;
import io.busbar.settlement.explanation.Traced;
import io.busbar.settlement.explanation.Unit;
import io.busbar.settlement.inputs.Cite;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;
import io.busbar.settlement.makewhole.SegmentAccount.IntervalNet;
import io.busbar.settlement.makewhole.SegmentAccount.Method;
import io.busbar.settlement.makewhole.SegmentAccount.Reckoning;
import io.busbar.settlement.makewhole.SegmentAccount.State;
import io.busbar.settlement.makewhole.SegmentAccount.Treatment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** One reckoning of a segment's loss as it is worked out: start costs − Σ net. */
final class LossSheet {

    private final ResourceDay day;
    private final Method method;
    private final Tally loss;
    private final List<IntervalNet> timeline = new ArrayList<>();
    private Exact startCosts = Exact.ZERO;

    LossSheet(ResourceDay day, Method method) {
        this.day = day;
        this.method = method;
        this.loss = day.tally(Rule.BALANCING_OPERATING_RESERVE, Unit.USD);
    }

    Method method() {
        return method;
    }

    Tally loss() {
        return loss;
    }

    /** Adds the start costs that a segment carries; with {@code onlyIfRan}, not those of a unit that never showed. */
    void addStartCosts(Segment segment, boolean onlyIfRan) {
        for (UnitCommitment commitment : segment.commitments()) {
            Supplier<Step> step =
                    () -> Step.of("Start cost").during(commitment.span()).given(Cite.commitment(commitment.entry()));
            if (!commitment.startsUnitToday()) {
                loss.add(
                        Exact.ZERO,
                        () -> step.get()
                                .because("None: the commitment began on an earlier day, or just as another ended."));
            } else if (onlyIfRan && !commitment.ran()) {
                loss.add(
                        Exact.ZERO,
                        () -> step.get()
                                .assumed()
                                .because("Not counted: RT was never above 0 in the commitment on this day."));
            } else {
                Traced cost = commitment.startCost();
                startCosts = startCosts.plus(cost.value());
                loss.add(
                        cost.value(),
                        () -> step.get().formula("{}", cost.value()).given(cost.basis()));
            }
        }
    }

    /** Takes an interval's net, in $/h, off the loss. */
    void count(Interval at, State state, Treatment treatment, Exact mw, Exact net, UnaryOperator<Step> how) {
        loss.addInterval(net.negate(), () -> how.apply(step(at, state)));
        draw(at, state, treatment, mw, net);
    }

    /** Puts on the timeline an interval whose terms are already in the {@link #loss}. */
    void draw(Interval at, State state, Treatment treatment, Exact mw, Exact net) {
        if (day.explained()) {
            timeline.add(
                    new IntervalNet(at.span(), state, treatment, new Figure(mw, Unit.MW), Figure.usd(net.over(12))));
        }
    }

    static Step step(Interval at, State state) {
        Commitments.Entry commitment = at.commitment();
        return at.step(state.title()).given(commitment == null ? List.of() : List.of(Cite.commitment(commitment)));
    }

    Reckoning reckoning() {
        return new Reckoning(method, Figure.usd(startCosts), List.copyOf(timeline), Figure.usd(loss.total()));
    }
}
