package io.busbar.platform.access.token;

import io.busbar.kernel.value.Keyword;
import io.busbar.platform.access.Role;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token without its secret.
 *
 * @param owners {@code *} stands for everyone
 */
public record TokenSummary(
        String name,
        List<Role> roles,
        List<String> owners,
        State state,
        Instant createdAt,
        String createdBy,
        @Nullable Instant expires) {

    public enum State implements Keyword {
        ACTIVE,
        EXPIRED,
        REVOKED
    }
}
