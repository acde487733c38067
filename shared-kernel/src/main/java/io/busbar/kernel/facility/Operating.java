package io.busbar.kernel.facility;

import io.busbar.kernel.value.Exact;
import org.jspecify.annotations.Nullable;

/** A unit's operating parameters. One that is not on file is null, which is not the same as 0. */
public record Operating(
        @Nullable Integer minRunMinutes,
        @Nullable Integer startMinutes,
        @Nullable Integer notificationMinutes,
        @Nullable Exact rampMwPerMinute,
        boolean soak) {
    public static final Operating NONE = new Operating(null, null, null, null, false);
}
