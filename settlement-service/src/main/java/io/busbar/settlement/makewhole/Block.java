package io.busbar.settlement.makewhole;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.dispatch.Award;
import io.busbar.kernel.dispatch.DispatchDay;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.series.Track;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.explanation.Input;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.explanation.Traced;
import io.busbar.settlement.explanation.Unit;
import io.busbar.settlement.inputs.Cite;
import io.busbar.settlement.inputs.Hour;
import io.busbar.settlement.inputs.ResourceDay;
import io.busbar.settlement.inputs.Runs;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An unbroken run of hours in the day with DA above 0 and a committed offer of status {@code economic}. */
record Block(List<Hour> hours) {

    static final String NONE =
            "Not paid: no hour has both an award above 0 MW and a committed offer of status economic.";

    static List<Block> of(ResourceDay day) {
        List<Block> blocks = new ArrayList<>();
        List<Hour> hours = day.hours();
        int first = 0;
        for (int end = 0; end <= hours.size(); end++) {
            if (end == hours.size() || !poolScheduled(hours.get(end))) {
                if (end > first) {
                    blocks.add(new Block(hours.subList(first, end)));
                }
                first = end + 1;
            }
        }
        return blocks;
    }

    Span span() {
        OperatingDay time = hours.get(0).day().time();
        return new Span(
                time.hour(hours.get(0).index()).start(),
                time.hour(hours.get(hours.size() - 1).index()).end());
    }

    BitSet intervals() {
        return Runs.within(hours.get(0).day().time(), span());
    }

    /** Its first hour's, on the committed offer; 0 if the hour before, on any day, has DA above 0. */
    Traced startCost() {
        Hour first = hours.get(0);
        StartState state = requireNonNull(first.day().track(Award.SERIES).at(first.firstInterval()))
                .startState();
        Exact offered = first.offers().committed().startCost(state);
        Input before = offered.isZero() ? null : awardBefore(first);
        Exact cost = before == null ? offered : Exact.ZERO;
        return new Traced(cost, () -> {
            Step step = Step.of("the block's {} start cost", state).giving(cost, Unit.USD);
            return before == null
                    ? step.given(Cite.award(first), first.offers().citeCommitted())
                    : step.because("The hour before has an award, so the block needs no start.")
                            .given(before);
        });
    }

    private static @Nullable Input awardBefore(Hour first) {
        Instant before = first.day().time().hour(first.index()).start().minusSeconds(Span.HOUR_SECONDS);
        DispatchDay day = first.day().dispatchAt(before);
        int interval = day.day().intervalAt(before);
        Track<Award> awards = day.track(Award.SERIES);
        Award award = awards.at(interval);
        return award != null && award.mw().isPositive()
                ? Input.of("DA in the hour before", award.mw(), "MW", awards.origin(interval))
                : null;
    }

    private static boolean poolScheduled(Hour hour) {
        return hour.da().isPositive()
                && hour.offered()
                && hour.offers().committed().status() == OfferStatus.ECONOMIC;
    }
}
