package io.busbar.registration.capacity;

import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Marginal accreditation: effective nameplate × class rating × performance adjustment.
 *
 * @param rating the class rating that PJM published for the delivery year, as a fraction
 */
public record MarginalRating(Exact rating, Exact performanceAdjustment) implements ElccMethod {
    @Override
    public String title() {
        return "Marginal rating, from figures that you supplied";
    }

    @Override
    public CapacityFigure value(Resource resource) {
        ElccMethod.requireRatio("rating", rating, 1);
        ElccMethod.requireRatio("performanceAdjustment", performanceAdjustment, 3);
        EffectiveNameplate nameplate = EffectiveNameplate.of(resource);
        if (nameplate.mw() == null) {
            throw Refusal.of(
                    Rule.EFFECTIVE_NAMEPLATE,
                    "%s cannot be rated: %s"
                            .formatted(resource.id(), nameplate.working().get(0)));
        }
        Exact unit = nameplate.mw().times(rating).times(performanceAdjustment);
        List<String> working = new ArrayList<>(nameplate.working());
        working.add("unit = %s × %s × %s = %s MW"
                .formatted(nameplate.mw().display(), rating, performanceAdjustment, unit.display()));
        return CapacityFigure.of(Rule.ELCC, unit, working, Evidence.ASSUMED);
    }

    @Override
    public Optional<String> caution(LocalDate day, RuleBook rules) {
        return rules.inForce(RuleParameter.MARGINAL_ELCC_FROM, day)
                ? Optional.empty()
                : Optional.of(
                        "PJM did not yet rate marginally on %s, so this figure is for comparison only".formatted(day));
    }
}
