package io.busbar.settlement.credit;

import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.explanation.Amount;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.explanation.Tally;
import io.busbar.settlement.explanation.Unit;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A credit that is earned interval by interval, and remembers where: make-whole counts it as that interval's revenue. */
public final class IntervalCredit {

    private final Tally tally;
    private final Map<Integer, Exact> perHour = new HashMap<>();

    public IntervalCredit(ResourceDay day, Rule rule) {
        this.tally = day.tally(rule, Unit.USD);
    }

    /** Pays max(0, gain) / 12, for a gain in $/h. */
    public void pay(Interval at, Exact gain, Supplier<Step> step) {
        perHour.put(at.index(), gain.positivePart());
        tally.addInterval(
                gain.positivePart(),
                () -> gain.isPositive()
                        ? step.get()
                        : step.get().because("Not paid: at this price the resource was no worse off."));
    }

    /** Records which condition an interval failed. */
    public void deny(Supplier<Step> why) {
        tally.add(Exact.ZERO, why);
    }

    /** The interval's credit times 12. */
    public Exact perHour(Interval at) {
        return perHour.getOrDefault(at.index(), Exact.ZERO);
    }

    /** Totals the day. The heading gets {@code whyNone} as its remark if no interval came into question. */
    public Amount close(Supplier<Step> heading, String whyNone) {
        return tally.close(() -> tally.blank() ? heading.get().because(whyNone) : heading.get());
    }
}
