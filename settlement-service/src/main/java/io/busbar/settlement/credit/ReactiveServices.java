package io.busbar.settlement.credit;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.basepoint.DesiredMw;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.explanation.Traced;
import io.busbar.settlement.inputs.Cite;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rule {@code reactive-services}: the cost of producing or charging more than is economic, to support voltage. */
final class ReactiveServices {

    private ReactiveServices() {}

    /** A reduction for the same reason is paid by {@link LostOpportunity}. */
    static void pay(ResourceDay day, IntervalCredit credit) {
        for (Interval at : day.instructed()) {
            Instruction instruction = requireNonNull(at.instruction());
            if (instruction.reason() == Instruction.Reason.REACTIVE
                    && instruction.direction() != Instruction.Direction.REDUCE) {
                payInterval(at, instruction, credit);
            }
        }
    }

    private static void payInterval(Interval at, Instruction instruction, IntervalCredit credit) {
        Traced desired = DesiredMw.ignoringSecondaryReserve(at);
        Exact from = desired.value();
        Supplier<Step> step = () -> at.step().given(Cite.instruction(at), Cite.rt(at), Cite.lmp(at), desired.basis());
        UnaryOperator<Step> failed = failedCondition(at, instruction, from);
        if (failed != null) {
            credit.deny(() -> failed.apply(step.get()));
            return;
        }
        Traced area = at.hour().offers().lesserArea(from, at.rt());
        credit.pay(
                at,
                area.value().minus(at.rt().minus(from).times(at.lmp())),
                () -> step.get()
                        .assumed()
                        .formula("max(0, {} − ({} − {}) × {}) / 12", area.value(), at.rt(), from, at.lmp())
                        .because(
                                instruction.direction() == Instruction.Direction.RAISE
                                        ? "PJM names the lesser offer for charging; it is taken to hold for a raise too."
                                        : "PJM's test that offer − LMP is positive is read as a test on dollars.")
                        .given(area.basis()));
    }

    private static @Nullable UnaryOperator<Step> failedCondition(Interval at, Instruction instruction, Exact desired) {
        if (instruction.direction() == Instruction.Direction.CHARGE_LESS) {
            return step -> step.because("Not paid: an instruction to charge less earns nothing.");
        }
        if (instruction.direction() == Instruction.Direction.CHARGE_MORE) {
            return at.rt().below(desired) && at.rt().isNegative()
                    ? null
                    : step -> step.because(
                            "Not paid: RT of {} MW is not below both 0 and the desired {} MW.", at.rt(), desired);
        }
        if (at.rt().atMost(desired)) {
            return step -> step.because("Not paid: RT of {} MW is not above the desired {} MW.", at.rt(), desired);
        }
        Exact offered = at.hour().finalOffer().curve().price(instruction.requestedMw());
        return at.lmp().below(offered)
                ? null
                : step -> step.because(
                        "Not paid: the LMP of {} is not below the offer of {} at the requested MW.", at.lmp(), offered);
    }
}
