package io.busbar.settlement.issuing;

import io.busbar.kernel.value.Keyword;
import io.busbar.settlement.engine.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of a request to issue one owner's statement.
 *
 * @param statement the version that was issued, or in a preview would be
 * @param unsettled what blocks it
 */
public record Issuance(
        String owner, Result result, @Nullable IssuedStatement statement, List<Outcome.Unsettled> unsettled) {
    public enum Result implements Keyword {
        ISSUED,
        PREVIEW,
        /** Everything in the period stands issued as it is. */
        UNCHANGED,
        BLOCKED
    }
}
