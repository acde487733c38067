package io.busbar.registration.capacity;

import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Exact;
import java.time.LocalDate;
import java.util.Optional;

/** A way to turn a resource's ratings, and figures that the user supplies, into its accredited MW. */
public sealed interface ElccMethod permits ClassSplit, MarginalRating {
    /** The method, named for what it is. */
    String title();

    /** Refuses figures that cannot be right, and a resource that the method does not cover. */
    CapacityFigure value(Resource resource);

    /** Says so if PJM does not rate capacity this way on the day. */
    Optional<String> caution(LocalDate day, RuleBook rules);

    /** Ratios are fractions, so this catches 50 given for 50 %. */
    static void requireRatio(String field, Exact value, int most) {
        if (value.isNegative() || value.above(Exact.of(most))) {
            throw Refusal.of(
                    Problem.input("%s must be a fraction from 0 to %d, such as 0.5 for 50 %%".formatted(value, most))
                            .inColumn(field));
        }
    }
}
