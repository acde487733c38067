package io.busbar.settlement.dispute;

import io.busbar.settlement.engine.Item;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to open a dispute on: either {@code lines} or {@code bill}.
 *
 * @param version by default, the last one that covers what is disputed
 */
public record DisputeRequest(
        @Nullable String owner,
        @Nullable Integer version,
        String reason,
        @Nullable List<Lines> lines,
        @Nullable BillLine bill) {
    /**
     * Some lines of a statement.
     *
     * @param period a day, or a month for all its days
     * @param item null for every item in dollars that has an amount
     */
    public record Lines(
            String resource, String period, @Nullable Item item) {}

    /** A line that a reconciliation shows to differ. Name a resource if the bill gives that line by resource. */
    public record BillLine(
            YearMonth month, int pjmLine, @Nullable String resource) {}
}
