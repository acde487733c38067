package io.busbar.settlement.charging;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.rule.Rule;
import io.busbar.settlement.explanation.Amount;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.explanation.Tally;
import io.busbar.settlement.explanation.Unit;
import io.busbar.settlement.inputs.Cite;
import io.busbar.settlement.inputs.Hour;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;

/** The rule {@code charging-energy}: a day's withdrawals by storage or an open-loop hybrid, split in two, in MWh. */
public record ChargingEnergy(Amount dispatched, Amount nonDispatched) {

    public static ChargingEnergy of(ResourceDay day) {
        Tally dispatched = day.tally(Rule.CHARGING_ENERGY, Unit.MWH);
        Tally nonDispatched = dispatched.part();
        for (Hour hour : day.hours()) {
            split(hour, dispatched, nonDispatched);
        }
        return new ChargingEnergy(
                dispatched.close(() -> heading(day, "Dispatched")),
                nonDispatched.close(() -> heading(day, "Non-dispatched")));
    }

    /** Whether an interval is known to be a purchase of charging energy. */
    public static boolean charging(Interval at) {
        return at.metered()
                && at.rt().isNegative()
                && at.day().resource().participation().chargesFromGrid();
    }

    private static void split(Hour hour, Tally dispatched, Tally nonDispatched) {
        Tally forPjm = dispatched.part();
        Tally forOwner = nonDispatched.part();
        for (Interval at : hour.intervals()) {
            if (charging(at)) {
                ChargingVerdict verdict = requireNonNull(ChargingVerdict.of(at));
                (verdict.ground().dispatched() ? forPjm : forOwner)
                        .addInterval(at.rt().negate(), verdict, ChargingVerdict::explain);
            }
        }
        dispatched.add(forPjm, hour, Hour::step);
        nonDispatched.add(forOwner, hour, Hour::step);
    }

    private static Step heading(ResourceDay day, String kind) {
        Step step = Step.of("{} charging energy", kind).given(Cite.participation(day.resource()));
        return day.resource().participation().chargesFromGrid()
                ? step.formula("Σ −RT / 12 over the intervals of this kind with RT < 0")
                : step.because(
                        "Only storage resources and open-loop hybrids buy charging energy. Any other withdrawal just settles at LMP.");
    }
}
