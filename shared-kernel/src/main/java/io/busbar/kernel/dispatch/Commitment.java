package io.busbar.kernel.dispatch;

import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Keyword;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stretch for which PJM or the owner put a unit on line. It may cross midnight.
 *
 * @param issuedAt when it was issued, if known
 */
public record Commitment(
        Span span,
        Party committedBy,
        StartState startState,
        @Nullable Instant issuedAt) {
    public enum Party implements Keyword {
        PJM,
        COMPANY
    }

    public boolean byPjm() {
        return committedBy == Party.PJM;
    }
}
