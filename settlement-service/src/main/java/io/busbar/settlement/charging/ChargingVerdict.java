package io.busbar.settlement.charging;

import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.basepoint.DesiredMw;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.explanation.Traced;
import io.busbar.settlement.inputs.Cite;
import io.busbar.settlement.inputs.Interval;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Whether one interval's charging is dispatched, under {@code charging-energy}.
 *
 * @param proof adds the inputs that decided it to a step
 */
public record ChargingVerdict(ChargingGround ground, UnaryOperator<Step> proof) {

    private static final List<AncillaryService> QUALIFYING =
            List.of(AncillaryService.REGULATION, AncillaryService.SYNCHRONIZED_RESERVE, AncillaryService.REACTIVE);

    /** For an interval with RT below 0. Null only if the answer turns on a price that is missing. */
    public static @Nullable ChargingVerdict of(Interval at) {
        for (AncillaryService service : QUALIFYING) {
            if (at.assigned(service) != null) {
                return new ChargingVerdict(
                        ChargingGround.ASSIGNED, step -> step.given(Cite.assignments(at, QUALIFYING)));
            }
        }
        if (at.instruction() != null) {
            return new ChargingVerdict(
                    ChargingGround.INSTRUCTED, step -> step.assumed().given(Cite.instruction(at)));
        }
        return at.hour().offered() ? byOffer(at) : new ChargingVerdict(ChargingGround.NO_OFFER, step -> step);
    }

    Step explain(Step step) {
        return proof.apply(step.because(ground.reason()));
    }

    private static @Nullable ChargingVerdict byOffer(Interval at) {
        Offer offer = at.hour().finalOffer();
        if (offer.fixedGen()) {
            return new ChargingVerdict(
                    ChargingGround.FIXED_GENERATION,
                    step -> step.given(at.hour().offers().citeFinal()));
        }
        RuleBook rules = at.day().rules();
        Exact range = offer.maximum().minus(offer.minimum());
        Exact needed = rules.number(RuleParameter.DISPATCHABLE_RANGE_SHARE)
                .times(offer.minimum().abs());
        if (range.atMost(needed)) {
            return new ChargingVerdict(
                    ChargingGround.NARROW_RANGE,
                    step -> step.assumed()
                            .because("It is {} MW, and must exceed {} MW.", range, needed)
                            .given(
                                    at.hour().offers().citeFinal(),
                                    Cite.parameter(rules, RuleParameter.DISPATCHABLE_RANGE_SHARE)));
        }
        return at.priced() || at.telemetry(Signal.DESIRED_MW) != null ? bySignal(at, rules) : null;
    }

    private static ChargingVerdict bySignal(Interval at, RuleBook rules) {
        Traced signal = DesiredMw.signal(at);
        Exact distance = at.rt().minus(signal.value()).abs();
        Exact allowed = rules.number(RuleParameter.FOLLOWING_TOLERANCE_SHARE)
                .times(signal.value().abs());
        return new ChargingVerdict(
                distance.atMost(allowed) ? ChargingGround.FOLLOWING : ChargingGround.OFF_SIGNAL,
                step -> step.assumed()
                        .because(
                                "RT is {} MW from the signal of {} MW; {} MW is allowed.",
                                distance,
                                signal.value(),
                                allowed)
                        .given(
                                signal.basis(),
                                at.hour().offers().citeFinal(),
                                Cite.parameter(rules, RuleParameter.FOLLOWING_TOLERANCE_SHARE)));
    }
}
