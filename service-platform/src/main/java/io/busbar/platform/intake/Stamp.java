package io.busbar.platform.intake;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * A time as a file writes it.
 *
 * @param wall what the clock showed, counted in seconds as if it were UTC
 * @param offset seconds east of UTC, or {@link #NO_OFFSET}
 * @param starred marked as the repeat of the autumn's doubled hour, as in {@code 02*}
 * @param bareHour given as an hour's number with no minutes
 */
record Stamp(long wall, int nanos, int offset, boolean starred, boolean bareHour) {
    static final int NO_OFFSET = Integer.MIN_VALUE;
    static final int DAY_SECONDS = 86_400;

    boolean hasOffset() {
        return offset != NO_OFFSET;
    }

    LocalDateTime local() {
        return LocalDateTime.ofEpochSecond(wall, nanos, ZoneOffset.UTC);
    }
}
