package io.busbar.platform.access.browser;

import io.busbar.platform.access.Caller;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a browser's cookie says. A token's rights are looked up on every request, so revoking it signs the browser out.
 *
 * @param id random; the CSRF token is made from it
 * @param caller given only where there is no token
 */
record Session(
        String id, @Nullable String tokenHash, @Nullable Caller caller, Instant expires) {}
