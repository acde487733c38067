package io.busbar.settlement.makewhole;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.dispatch.Commitments;
import io.busbar.kernel.dispatch.DispatchDay;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.settlement.explanation.Traced;
import io.busbar.settlement.inputs.HourOffers;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;
import io.busbar.settlement.inputs.Runs;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A commitment as one day sees it. */
record UnitCommitment(ResourceDay day, Commitments.Entry entry) {

    Span span() {
        return entry.commitment().span();
    }

    /** Its intervals within the day. */
    BitSet intervals() {
        return Runs.within(day.time(), span());
    }

    /** From its start for the minimum run time, which may outlast it; the whole commitment if there is no such time. */
    Span minimumRunWindow() {
        Integer minutes = day.facility().operating().minRunMinutes();
        return minutes == null || minutes == 0
                ? span()
                : new Span(span().start(), span().start().plusSeconds(60L * minutes));
    }

    /** It does, unless another commitment ends exactly when it begins. */
    boolean startsUnit() {
        return day.commitmentEndingAt(span().start()).isEmpty();
    }

    boolean startsUnitToday() {
        return day.time().span().contains(span().start()) && startsUnit();
    }

    /** Whether RT is above 0 at some time in it, within the day. */
    boolean ran() {
        return day.intervals(intervals()).stream().anyMatch(Interval::producing);
    }

    /** The offers of its first hour, on whichever day that is. */
    @Nullable
    HourOffers firstOffers() {
        DispatchDay first = day.dispatchAt(span().start());
        return HourOffers.of(first, OperatingDay.hourOf(first.day().intervalAt(span().start())), day.rules());
    }

    /** For a commitment that {@link #startsUnit}. */
    Traced startCost() {
        return requireNonNull(firstOffers(), "offer")
                .lesserStartCost(entry.commitment().startState());
    }
}
