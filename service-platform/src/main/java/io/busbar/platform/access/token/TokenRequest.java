package io.busbar.platform.access.token;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.value.Keyword;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Role;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A token to be made.
 *
 * @param name what the audit trail will call its bearer
 * @param owners whose resources it sees: their names, none, or {@code *} alone for everyone's
 */
public record TokenRequest(
        String name,
        List<Role> roles,
        List<String> owners,
        @Nullable Instant expires) {

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,63}");

    TokenCreated created(String sha256) {
        boolean everyone = owners.contains(Caller.ALL_OWNERS);
        require(NAME.matcher(name).matches(), "name", "must be 1 to 64 lower-case letters, digits or . _ @ -");
        require(!name.equals(Caller.ADMINISTRATOR.name()), "name", "is that of the built-in token");
        require(!roles.isEmpty(), "roles", "needs at least one of: " + Keyword.choices(Role.class));
        require(!everyone || owners.size() == 1, "owners", "* stands for every owner, and must stand alone");
        require(owners.stream().noneMatch(String::isBlank), "owners", "must not hold an empty name");
        require(everyone || !roles.contains(Role.ADMINISTRATOR), "owners", "an administrator acts for every owner");
        require(expires == null || expires.isAfter(Instant.now()), "expires", "has passed");
        return new TokenCreated(
                name,
                sha256,
                roles.stream().distinct().sorted().toList(),
                everyone ? null : owners.stream().distinct().sorted().toList(),
                expires);
    }

    private static void require(boolean condition, String field, String message) {
        if (!condition) {
            throw Refusal.of(Problem.input(message).inColumn(field));
        }
    }
}
