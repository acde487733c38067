package io.busbar.platform.projection;

import io.busbar.platform.Service;
import org.jspecify.annotations.Nullable;

/**
 * How far a projection has come.
 *
 * @param position the last event that all its segments have applied
 * @param target the last event in the log that concerns it
 * @param fault why it is stuck, if it is
 */
public record ProjectionStatus(
        Service service,
        String name,
        long position,
        long target,
        @Nullable String fault) {
    public long lag() {
        return Math.max(0, target - position);
    }
}
