package io.busbar.platform.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What verifying the log found.
 *
 * @param intact whether nothing at all is wrong
 * @param events how many events, from the first, are soundly chained
 * @param hash that of the last of them
 * @param checks none if there is tampering, as they would rest on events that cannot be trusted
 */
public record Verification(
        boolean intact, long events, String hash, @Nullable Tampering tampering, List<Check> checks) {
    /** The result of one {@link LogCheck}. */
    public record Check(String name, long checked, List<String> failures) {}
}
