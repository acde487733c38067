package io.busbar.platform.access.oidc;

import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Role;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a caller from a provider's claims. A claim that is missing grants nothing. A name with dots may be a path into
 * nested claims.
 *
 * @param rolePrefix what the provider puts before Busbar's roles; values without it are another application's
 */
record ClaimMapping(String nameClaim, String rolesClaim, String rolePrefix, String ownersClaim) {

    /** No token's name has a colon, so the audit trail cannot mistake the one for the other. */
    private static final String NAME_PREFIX = "oidc:";

    /** Empty if the claims name nobody. */
    Optional<Caller> caller(Map<String, Object> claims) {
        List<String> granted = texts(claims, rolesClaim);
        Set<Role> roles = Stream.of(Role.values())
                .filter(role -> granted.contains(rolePrefix + role.keyword()))
                .collect(Collectors.toUnmodifiableSet());
        List<String> owners = texts(claims, ownersClaim);
        return Stream.concat(texts(claims, nameClaim).stream(), texts(claims, "sub").stream())
                .filter(name -> !name.isBlank() && name.chars().noneMatch(Character::isISOControl))
                .findFirst()
                .map(name -> new Caller(
                        NAME_PREFIX + name, roles, owners.contains(Caller.ALL_OWNERS) ? null : Set.copyOf(owners)));
    }

    private static List<String> texts(Map<?, ?> claims, String name) {
        Object value = claims.get(name);
        int dot = name.indexOf('.');
        if (value == null && dot > 0 && claims.get(name.substring(0, dot)) instanceof Map<?, ?> nested) {
            return texts(nested, name.substring(dot + 1));
        }
        Stream<?> values = value instanceof Collection<?> list ? list.stream() : Stream.ofNullable(value);
        return values.filter(String.class::isInstance).map(String.class::cast).toList();
    }
}
