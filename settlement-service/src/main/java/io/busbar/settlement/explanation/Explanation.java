package io.busbar.settlement.explanation;

import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.time.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node in the tree behind an amount.
 *
 * @param figure its unrounded value; null for a note that is only words
 * @param formula on a leaf, the arithmetic with the real numbers in it
 * @param remark why it is so; for a credit of zero, the condition that failed
 * @param evidence how well this step is known, which may be less well than its rule
 * @param span the market time that it concerns, if less than the whole period
 * @param terms if there are any, they add up to {@code figure} exactly
 * @param notes context that is no part of the sum
 */
public record Explanation(
        String label,
        @Nullable Figure figure,
        @Nullable String formula,
        @Nullable String remark,
        String rule,
        String section,
        Evidence evidence,
        @Nullable Span span,
        List<Input> inputs,
        List<Explanation> terms,
        List<Explanation> notes) {

    /** The terms that have no terms of their own. They add up to {@link #figure}. */
    public List<Explanation> leaves() {
        return terms.isEmpty()
                ? List.of(this)
                : terms.stream().flatMap(term -> term.leaves().stream()).toList();
    }

    /** This node and all below it, notes included. */
    public Stream<Explanation> walk() {
        return Stream.concat(
                Stream.of(this), Stream.concat(terms.stream(), notes.stream()).flatMap(Explanation::walk));
    }
}
