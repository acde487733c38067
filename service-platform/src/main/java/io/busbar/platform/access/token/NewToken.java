package io.busbar.platform.access.token;

import org.jspecify.annotations.Nullable;

/**
 * A token just made.
 *
 * @param token the secret, which is never shown again; absent in a dry run
 */
public record NewToken(String name, @Nullable String token, long position) {}
