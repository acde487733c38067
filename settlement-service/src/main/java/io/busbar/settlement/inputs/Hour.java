package io.busbar.settlement.inputs;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.dispatch.DispatchDay;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.price.Price;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.explanation.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One hour of a resource's day: its award, its day-ahead price and its offers. */
public final class Hour {

    private final ResourceDay day;
    private final int index;
    private final Exact da;
    private final @Nullable OfferVersion finalVersion;
    private final List<Interval> intervals = new ArrayList<>(OperatingDay.INTERVALS_PER_HOUR);
    private @Nullable HourOffers offers;

    Hour(ResourceDay day, DispatchDay dispatch, int index) {
        this.day = day;
        this.index = index;
        this.da = dispatch.awardMw(index);
        this.finalVersion = dispatch.finalOffer(index).orElse(null);
    }

    /** Makes its intervals; they refer to it, so it must exist first. */
    Hour fill(RevenueData meter, NodePrices prices) {
        for (int at = firstInterval(); at < OperatingDay.firstIntervalOf(index + 1); at++) {
            intervals.add(new Interval(this, at, meter.rt(at), prices.realTime(at)));
        }
        return this;
    }

    public ResourceDay day() {
        return day;
    }

    public int index() {
        return index;
    }

    public int firstInterval() {
        return OperatingDay.firstIntervalOf(index);
    }

    public List<Interval> intervals() {
        return intervals;
    }

    /** DA: the award in MW, or 0 if there is none. */
    public Exact da() {
        return da;
    }

    public boolean awarded() {
        return !da.isZero();
    }

    /** Only an awarded hour is sure to have one. */
    public Price dayAheadPrice() {
        return requireNonNull(day.prices().dayAhead(firstInterval()), "day-ahead price");
    }

    /** DA × DALMP. */
    public Exact dayAheadRevenue() {
        return awarded() ? da.times(dayAheadPrice().total()) : Exact.ZERO;
    }

    public boolean offered() {
        return finalVersion != null;
    }

    /** Only for an hour that is {@link #offered}. */
    public Offer finalOffer() {
        return requireNonNull(finalVersion, "offer").offer();
    }

    /** Only for an hour that is {@link #offered}. */
    public HourOffers offers() {
        if (offers == null) {
            offers = requireNonNull(HourOffers.of(day.dispatch(), index, day.rules()), "offer");
        }
        return offers;
    }

    /** A step that concerns this hour. */
    public Step step() {
        OperatingDay time = day.time();
        return Step.of("{}–{}", time.clock(firstInterval()), time.clock(OperatingDay.firstIntervalOf(index + 1)))
                .during(time.hour(index));
    }
}
