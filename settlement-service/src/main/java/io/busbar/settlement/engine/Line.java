package io.busbar.settlement.engine;

import io.busbar.settlement.explanation.Amount;
import io.busbar.settlement.explanation.Explanation;
import io.busbar.settlement.explanation.Figure;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One item of one resource's day or month.
 *
 * @param value rounded once, half away from zero
 * @param explanation null unless it was asked for
 */
public record Line(
        Item item,
        BigDecimal value,
        Figure unrounded,
        @Nullable Explanation explanation) {

    static Line of(Item item, Amount amount) {
        return new Line(item, amount.figure().rounded(), amount.figure(), amount.explanation());
    }
}
