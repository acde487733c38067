package io.busbar.settlement.engine;

import io.busbar.kernel.value.Keyword;
import io.busbar.settlement.explanation.Amount;
import io.busbar.settlement.explanation.Explanation;
import io.busbar.settlement.explanation.Figure;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A charge to someone other than the resource. It is no item, and no part of any total.
 *
 * @param explanation null unless it was asked for
 */
public record Memo(
        Kind kind,
        BigDecimal value,
        Figure unrounded,
        @Nullable Explanation explanation) {

    public enum Kind implements Keyword {
        /** To the utility: the opposite of the resource's meter correction. */
        UTILITY_CORRECTION,
        /** To the load-serving entity: the load reconciliation at its aggregate node. */
        LOAD_RECONCILIATION_VALUE
    }

    static Memo of(Kind kind, Amount amount) {
        return new Memo(kind, amount.figure().rounded(), amount.figure(), amount.explanation());
    }
}
