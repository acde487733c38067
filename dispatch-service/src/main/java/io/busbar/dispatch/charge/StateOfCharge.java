package io.busbar.dispatch.charge;

import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A day's schedule, followed through the storage. What is not known makes a range of each figure, never a guess.
 *
 * @param efficiency round trip; null if none is on file
 * @param startMwh null if the charge at midnight is not known
 */
public record StateOfCharge(
        String resource,
        LocalDate day,
        Exact capacityMwh,
        @Nullable BigDecimal efficiency,
        @Nullable Exact startMwh,
        List<ChargeHour> hours,
        List<Finding> findings) {

    /** Why the storage cannot hold an hour. */
    public enum Breach implements Keyword {
        /** It would have to give more than it has. */
        EMPTY,
        /** It would have to take more than it has room for. */
        FULL,
        /** The schedule is beyond its MW. */
        POWER
    }

    /**
     * @param leastMw what the schedule asks of the storage, positive when it discharges
     * @param lowMwh the charge when the hour ends
     * @param excessMwh how much of the hour's schedule it cannot follow; 0 with no breach
     */
    public record ChargeHour(
            Instant start,
            String clock,
            Exact leastMw,
            Exact mostMw,
            BigDecimal lowMwh,
            BigDecimal highMwh,
            @Nullable Breach breach,
            BigDecimal excessMwh) {}
}
