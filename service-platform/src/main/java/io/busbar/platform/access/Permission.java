package io.busbar.platform.access;

import io.busbar.kernel.value.Keyword;
import java.util.Set;

/** What a route does, and which roles may do that. An administrator may do everything. */
public enum Permission implements Keyword {
    READ(Role.VIEWER, Role.TRADER, Role.ANALYST, Role.AUDITOR),
    /** Register and correct facilities, and elect. */
    REGISTER(Role.TRADER),
    /** Submit offers and forecasts. */
    OFFER(Role.TRADER),
    /** Record what PJM awarded, committed, instructed and assigned, and telemetry. */
    RECORD_DISPATCH(Role.TRADER, Role.ANALYST),
    /** Record meter values, prices, rates and bills; issue statements; dispute. */
    SETTLE(Role.ANALYST),
    /** Read the audit trail and verify. */
    AUDIT(Role.ANALYST, Role.AUDITOR),
    ADMINISTER;

    private final Set<Role> roles;

    Permission(Role... roles) {
        this.roles = Set.of(roles);
    }

    boolean grantedTo(Role role) {
        return role == Role.ADMINISTRATOR || roles.contains(role);
    }
}
