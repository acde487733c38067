package io.busbar.platform.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A caller, with what proved it.
 *
 * @param tokenHash the SHA-256 of their API token; null if the company's identity provider vouches for them
 * @param expires when the proof lapses, if it does
 */
public record Identity(
        Caller caller, @Nullable String tokenHash, @Nullable Instant expires) {

    /** The attribute under which a signed-in request has its identity. */
    public static final String ATTRIBUTE = "busbar.identity";

    public Identity endingBy(Instant latest) {
        return expires != null && expires.isBefore(latest) ? this : new Identity(caller, tokenHash, latest);
    }
}
