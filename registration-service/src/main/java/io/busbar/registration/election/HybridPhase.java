package io.busbar.registration.election;

import io.busbar.kernel.facility.Component;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import java.time.LocalDate;
import java.util.List;

/** The steps by which PJM widened the hybrid model. Each adds to the mixes of the one before. */
public enum HybridPhase {
    ONE(RuleParameter.HYBRID_PHASE_1_FROM),
    TWO(RuleParameter.HYBRID_PHASE_2_FROM),
    THREE(RuleParameter.HYBRID_PHASE_3_FROM);

    private final RuleParameter from;

    HybridPhase(RuleParameter from) {
        this.from = from;
    }

    public LocalDate start(RuleBook rules) {
        return rules.date(from);
    }

    boolean inForce(LocalDate day, RuleBook rules) {
        return rules.inForce(from, day);
    }

    boolean admits(Facility facility) {
        List<Technology> mix =
                facility.components().stream().map(Component::technology).toList();
        return switch (this) {
            case ONE ->
                mix.size() == 2 && mix.stream().anyMatch(Technology::solar) && facility.has(Technology.Kind.STORAGE);
            case TWO -> mix.stream().allMatch(Technology::inverterBased);
            case THREE -> facility.has(Technology.Kind.STORAGE);
        };
    }

    String describe(RuleBook rules) {
        LocalDate start = start(rules);
        return "phase %d (%s)"
                .formatted(ordinal() + 1, start.equals(LocalDate.MAX) ? "no date is set" : "from " + start);
    }
}
