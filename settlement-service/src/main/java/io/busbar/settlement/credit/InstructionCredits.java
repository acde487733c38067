package io.busbar.settlement.credit;

import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.explanation.Amount;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;

/** The two items that PJM's instructions earn. A reduction goes to one or the other by its reason. */
public final class InstructionCredits {

    private final IntervalCredit lostOpportunity;
    private final IntervalCredit reactiveServices;

    public InstructionCredits(ResourceDay day) {
        lostOpportunity = new IntervalCredit(day, Rule.LOST_OPPORTUNITY);
        reactiveServices = new IntervalCredit(day, Rule.REACTIVE_SERVICES);
        LostOpportunity.pay(day, lostOpportunity, reactiveServices);
        ReactiveServices.pay(day, reactiveServices);
    }

    public Amount lostOpportunity() {
        return lostOpportunity.close(
                () -> Step.of("Lost opportunity credit")
                        .formula("Σ max(0, (scheduled − actual) × LMP − area(actual→scheduled)) / 12"),
                "Not paid: PJM gave no instruction to reduce for a constraint or for reliability.");
    }

    public Amount reactiveServices() {
        return reactiveServices.close(
                () -> Step.of("Reactive services credit")
                        .formula(
                                "Σ max(0, area(desired→RT) − (RT − desired) × LMP) / 12, and lost opportunity for reductions"),
                "Not paid: PJM gave no instruction with the reason reactive.");
    }

    /** An interval's credits of both kinds, times 12. */
    public Exact perHour(Interval at) {
        return lostOpportunity.perHour(at).plus(reactiveServices.perHour(at));
    }
}
