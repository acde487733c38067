/** Signing in through a company's OpenID Connect provider. Nothing here is made unless an issuer is set. */
@NullMarked
package io.busbar.platform.access.oidc;

import org.jspecify.annotations.NullMarked;
