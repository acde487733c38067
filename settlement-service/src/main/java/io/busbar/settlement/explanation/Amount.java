package io.busbar.settlement.explanation;

import io.busbar.kernel.value.Exact;
import org.jspecify.annotations.Nullable;

/**
 * What a rule comes to, before rounding.
 *
 * @param explanation null unless explanations were asked for
 */
public record Amount(Figure figure, @Nullable Explanation explanation) {

    public Exact value() {
        return figure.value();
    }
}
