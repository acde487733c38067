package io.busbar.kernel.dispute;

import io.busbar.kernel.event.EventType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some lines of an issued statement were disputed.
 *
 * @param version the owner's statement that it is about
 * @param bill the difference from PJM's bill, if it was opened on one
 * @param claimDeadline the last day on which PJM is assumed to take the claim
 */
@EventType("dispute-opened")
public record DisputeOpened(
        int dispute,
        String owner,
        int version,
        String reason,
        List<Line> lines,
        @Nullable BillDifference bill,
        LocalDate claimDeadline)
        implements DisputeEvent {

    /** A line as issued. Its period is a day or a month, and its amount may be 0. */
    public record Line(String resource, String period, String item, BigDecimal amount) {}

    /** What PJM billed on one of its lines, adjustments included, beside what the statement has. */
    public record BillDifference(
            YearMonth month, int pjmLine, @Nullable String resource, BigDecimal billed, BigDecimal ours) {}
}
