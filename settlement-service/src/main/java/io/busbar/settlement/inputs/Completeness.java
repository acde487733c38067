package io.busbar.settlement.inputs;

import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.time.OperatingDay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Missing is not zero: what every day must have, whichever rules come to apply. */
public final class Completeness {

    private Completeness() {}

    public static List<Gap> gaps(ResourceDay day) {
        BitSet unpriced = new BitSet();
        BitSet unpricedAwards = new BitSet();
        BitSet unoffered = new BitSet();
        for (Interval at : day.intervals()) {
            if (!at.priced()) {
                unpriced.set(at.index());
            }
            if (at.hour().awarded() && day.prices().dayAhead(at.hour().firstInterval()) == null) {
                unpricedAwards.set(at.index());
            }
            if (!at.hour().offered() && (at.commitment() != null || at.instruction() != null)) {
                unoffered.set(at.index());
            }
        }
        OperatingDay time = day.time();
        String node = " price at node " + day.facility().pnodeId();
        List<Gap> gaps = new ArrayList<>();
        for (Channel channel : day.revenueData().channels()) {
            gaps.addAll(Gap.inChannel(day, channel, Rule.REVENUE_DATA));
        }
        gaps.addAll(Gap.in(time, unpriced, Rule.PRICES, "real-time-price", "real-time" + node));
        gaps.addAll(Gap.in(time, unpricedAwards, Rule.PRICES, "day-ahead-price", "day-ahead" + node));
        gaps.addAll(Gap.in(
                time, unoffered, Rule.COMMITTED_OFFER, "offer", "offer to go with the commitment or instruction"));
        return gaps;
    }

    /** Whether a day without gaps uses a price that stands in for a better one. */
    public static boolean estimated(ResourceDay day) {
        for (Interval at : day.intervals()) {
            if (day.prices().estimated(at.index())) {
                return true;
            }
        }
        for (Hour hour : day.hours()) {
            if (hour.awarded() && !PriceComponent.itemised(hour.dayAheadPrice())) {
                return true;
            }
        }
        return false;
    }

    /** An award with no offer is no gap, but the owner should know that it cannot be made whole. */
    public static void reportSelfScheduledHours(ResourceDay day) {
        BitSet selfScheduled = new BitSet();
        for (Hour hour : day.hours()) {
            if (hour.awarded() && !hour.offered()) {
                selfScheduled.set(hour.firstInterval(), hour.firstInterval() + OperatingDay.INTERVALS_PER_HOUR);
            }
        }
        day.report(
                Rule.COMMITTED_OFFER,
                Evidence.ASSUMED,
                selfScheduled,
                () -> "an award has no offer on file, so it counts as self-scheduled and is not made whole");
    }
}
