package io.busbar.registration.capacity;

import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Exact;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A capacity figure with its arithmetic.
 *
 * @param mw exact, or rounded to six places where it has more; null where the rule gives none
 * @param working the formula with its numbers, or why there is no figure
 */
public record CapacityFigure(String rule, @Nullable Exact mw, List<String> working, Evidence evidence, String section) {
    private static final int PLACES = 6;

    static CapacityFigure of(Rule rule, @Nullable Exact mw, List<String> working, Evidence evidence) {
        return new CapacityFigure(
                rule.keyword(),
                mw == null ? null : Exact.of(mw.round(PLACES)),
                List.copyOf(working),
                evidence,
                rule.section());
    }
}
