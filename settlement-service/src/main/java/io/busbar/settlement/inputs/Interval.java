package io.busbar.settlement.inputs;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.dispatch.Commitments;
import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.price.Price;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.explanation.Step;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Five minutes of a resource's day. RT and LMP may be read once {@link Completeness} has found no gap. */
public final class Interval {

    private final ResourceDay day;
    private final Hour hour;
    private final int index;
    private final @Nullable Exact rt;
    private final @Nullable Price price;
    private final @Nullable Exact shortOfAward;

    Interval(Hour hour, int index, @Nullable Exact rt, @Nullable Price price) {
        this.day = hour.day();
        this.hour = hour;
        this.index = index;
        this.rt = rt;
        this.price = price;
        this.shortOfAward = rt == null ? null : hour.da().minus(rt);
    }

    public ResourceDay day() {
        return day;
    }

    public Hour hour() {
        return hour;
    }

    public int index() {
        return index;
    }

    public Instant start() {
        return day.time().startOf(index);
    }

    public boolean metered() {
        return rt != null;
    }

    public boolean priced() {
        return price != null;
    }

    /** RT: the MW from {@link RevenueData}. */
    public Exact rt() {
        return requireNonNull(rt, "meter value");
    }

    /** DA − RT: the MW bought in the balancing market. */
    public Exact shortOfAward() {
        return requireNonNull(shortOfAward, "meter value");
    }

    /** Whether RT is known to be above 0. */
    public boolean producing() {
        return rt != null && rt.isPositive();
    }

    /** A channel's value as recorded, once the channel is known to have no gap. */
    public Exact reading(Channel channel) {
        return requireNonNull(day.track(channel.series()).at(index), "meter value");
    }

    public Price price() {
        return requireNonNull(price, "real-time price");
    }

    /** LMP: the real-time total price. */
    public Exact lmp() {
        return price().total();
    }

    public @Nullable Instruction instruction() {
        return day.instructions().at(index);
    }

    public Commitments.@Nullable Entry commitment() {
        return day.commitmentAt(index);
    }

    public boolean committedByPjm() {
        Commitments.Entry entry = commitment();
        return entry != null && entry.commitment().byPjm();
    }

    public @Nullable Exact telemetry(Signal signal) {
        return day.telemetry(signal).at(index);
    }

    /** Null where there is no assignment, which differs from one of 0 MW. */
    public @Nullable Exact assigned(AncillaryService service) {
        return day.assignments(service).at(index);
    }

    public boolean assignedToAny(List<AncillaryService> services) {
        for (AncillaryService service : services) {
            if (assigned(service) != null) {
                return true;
            }
        }
        return false;
    }

    /** A step that concerns this interval. */
    public Step step() {
        return Step.of("{}", day.time().clock(index)).during(span());
    }

    public Step step(String what) {
        return Step.of("{} {}", day.time().clock(index), what).during(span());
    }

    /** For an explanation that covers many days. */
    public Step datedStep() {
        return Step.of("{} {}", day.time().date(), day.time().clock(index)).during(span());
    }

    public Span span() {
        return new Span(start(), day.time().startOf(index + 1));
    }
}
