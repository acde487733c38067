package io.busbar.settlement.statement;

import io.busbar.kernel.rule.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters that narrow a statement. All are optional.
 *
 * @param rules the rule set for make-whole; by default the one in force on each day
 * @param asOf a position in the log, or an instant with an offset; by default, now
 */
public record StatementFilter(
        @Nullable RuleSet rules,
        @Nullable String asOf,
        @Nullable String owner,
        @Nullable String resource) {
    public static final StatementFilter NONE = new StatementFilter(null, null, null, null);
}
