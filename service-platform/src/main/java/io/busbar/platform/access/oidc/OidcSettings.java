package io.busbar.platform.access.oidc;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import java.util.List;
import org.springframework.core.env.Environment;

/**
 * The settings {@code BUSBAR_OIDC_*}.
 *
 * @param audience what an access token must be addressed to
 * @param clientId empty if only the API, and no browser, is to use the provider
 * @param publicUrl the address that users type, to which the provider sends them back
 */
record OidcSettings(
        String issuer,
        String audience,
        String clientId,
        String clientSecret,
        List<String> scopes,
        String publicUrl,
        ClaimMapping claims) {

    static OidcSettings of(Environment settings) {
        String clientId = text(settings, "oidc.client-id", "");
        String publicUrl = text(settings, "public-url", "").replaceFirst("/$", "");
        if (!clientId.isEmpty() && publicUrl.isEmpty()) {
            throw Refusal.of(Problem.of(
                    "setting", "signing in through OIDC needs BUSBAR_PUBLIC_URL, the address that users type"));
        }
        return new OidcSettings(
                text(settings, "oidc.issuer", ""),
                text(settings, "oidc.audience", "busbar"),
                clientId,
                text(settings, "oidc.client-secret", ""),
                List.of(text(settings, "oidc.scopes", "openid profile").split("[ ,]+")),
                publicUrl,
                new ClaimMapping(
                        text(settings, "oidc.name-claim", "preferred_username"),
                        text(settings, "oidc.roles-claim", "busbar_roles"),
                        text(settings, "oidc.role-prefix", ""),
                        text(settings, "oidc.owners-claim", "busbar_owners")));
    }

    /** Without the secret. */
    @Override
    public String toString() {
        return issuer;
    }

    /** Compose passes a variable that is not set as an empty one. */
    private static String text(Environment settings, String name, String otherwise) {
        String value = settings.getProperty("busbar." + name, "").strip();
        return value.isEmpty() ? otherwise : value;
    }
}
