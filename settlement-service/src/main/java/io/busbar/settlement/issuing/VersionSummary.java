package io.busbar.settlement.issuing;

import io.busbar.kernel.time.DayRange;
import java.math.BigDecimal;
import java.time.Instant;

/**
 * A version as a list shows it.
 *
 * @param position the last position in the log that its amounts reflect
 * @param net what its period comes to
 * @param billedNet the part of that which no earlier version billed
 */
public record VersionSummary(
        String owner,
        int version,
        DayRange period,
        long position,
        Instant issuedAt,
        String issuedBy,
        boolean preliminary,
        BigDecimal net,
        BigDecimal billedNet) {}
