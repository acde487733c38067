package io.busbar.settlement.charging;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;

/**
 * Whether one interval's charging is dispatched, under {@code charging-energy}.
 *
 * @param mw what the last test measured: the economic range, or RT's distance from the signal
 * @param limitMw what it was compared with
 */
public record ChargingVerdict(
        Interval at,
        ChargingGround ground,
        Exact mw,
        Exact limitMw,
        @Nullable Traced signal) {

    private static final List<AncillaryService> QUALIFYING =
            List.of(AncillaryService.REGULATION, AncillaryService.SYNCHRONIZED_RESERVE, AncillaryService.REACTIVE);

    /** For an interval with RT below 0. Null only if the answer turns on a price that is missing. */
    public static @Nullable ChargingVerdict of(Interval at) {
        if (at.assignedToAny(QUALIFYING)) {
            return outright(at, ChargingGround.ASSIGNED);
        }
        if (at.instruction() != null) {
            return outright(at, ChargingGround.INSTRUCTED);
        }
        if (!at.hour().offered()) {
            return outright(at, ChargingGround.NO_OFFER);
        }
        Offer offer = at.hour().finalOffer();
        if (offer.fixedGen()) {
            return outright(at, ChargingGround.FIXED_GENERATION);
        }
        Exact range = offer.maximum().minus(offer.minimum());
        Exact needed = at.day()
                .rules()
                .number(RuleParameter.DISPATCHABLE_RANGE_SHARE)
                .times(offer.minimum().abs());
        if (range.atMost(needed)) {
            return new ChargingVerdict(at, ChargingGround.NARROW_RANGE, range, needed, null);
        }
        return at.priced() || at.telemetry(Signal.DESIRED_MW) != null ? bySignal(at) : null;
    }

    Step explain() {
        RuleBook rules = at.day().rules();
        Step step = at.step()
                .formula("{} / 12", at.rt().negate())
                .because(ground.reason())
                .given(Cite.rt(at));
        return switch (ground) {
            case ASSIGNED -> step.given(Cite.assignments(at, QUALIFYING));
            case INSTRUCTED -> step.assumed().given(Cite.instruction(at));
            case NO_OFFER -> step;
            case FIXED_GENERATION -> step.given(at.hour().offers().citeFinal());
            case NARROW_RANGE ->
                step.assumed()
                        .because("It is {} MW, and must exceed {} MW.", mw, limitMw)
                        .given(
                                at.hour().offers().citeFinal(),
                                Cite.parameter(rules, RuleParameter.DISPATCHABLE_RANGE_SHARE));
            case FOLLOWING, OFF_SIGNAL ->
                step.assumed()
                        .because(
                                "RT is {} MW from the signal of {} MW; {} MW is allowed.",
                                mw,
                                requireNonNull(signal).value(),
                                limitMw)
                        .given(
                                signal.basis(),
                                at.hour().offers().citeFinal(),
                                Cite.parameter(rules, RuleParameter.FOLLOWING_TOLERANCE_SHARE));
        };
    }

    private static ChargingVerdict outright(Interval at, ChargingGround ground) {
        return new ChargingVerdict(at, ground, Exact.ZERO, Exact.ZERO, null);
    }

    private static ChargingVerdict bySignal(Interval at) {
        Traced signal = DesiredMw.signal(at);
        Exact distance = at.rt().minus(signal.value()).abs();
        Exact allowed = at.day()
                .rules()
                .number(RuleParameter.FOLLOWING_TOLERANCE_SHARE)
                .times(signal.value().abs());
        ChargingGround ground = distance.atMost(allowed) ? ChargingGround.FOLLOWING : ChargingGround.OFF_SIGNAL;
        return new ChargingVerdict(at, ground, distance, allowed, signal);
    }
}
