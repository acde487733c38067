package io.busbar.platform.access.token;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Identity;
import io.busbar.platform.access.Role;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An API token was made. Only its hash is kept.
 *
 * @param owners whose resources it sees; null for everyone's
 */
@EventType("token-created")
record TokenCreated(
        String name,
        String sha256,
        List<Role> roles,
        @Nullable List<String> owners,
        @Nullable Instant expires) implements BusbarEvent {

    @Override
    public Subject subject() {
        return NamedToken.SUBJECT;
    }

    boolean liveAt(Instant now) {
        return expires == null || now.isBefore(expires);
    }

    Identity identity() {
        return new Identity(
                new Caller(name, Set.copyOf(roles), owners == null ? null : Set.copyOf(owners)), sha256, expires);
    }
}
