package io.busbar.platform.access.oidc;

import io.busbar.platform.Unavailable;
import io.busbar.platform.access.BearerCheck;
import io.busbar.platform.access.Identity;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;

/** Recognises the provider's JWTs. The provider is first asked on first use, so Busbar starts while it is down. */
final class AccessTokens implements BearerCheck {

    private static final Logger LOG = LoggerFactory.getLogger(AccessTokens.class);

    private final ClaimMapping claims;
    private final JwtDecoder decoder;

    AccessTokens(OidcSettings settings) {
        this.claims = settings.claims();
        this.decoder = new SupplierJwtDecoder(() -> decoder(settings));
    }

    @Override
    public Optional<Identity> identify(String token) {
        if (token.split("\\.").length != 3) {
            return Optional.empty();
        }
        try {
            Jwt jwt = decoder.decode(token);
            return claims.caller(jwt.getClaims()).map(caller -> new Identity(caller, null, jwt.getExpiresAt()));
        } catch (BadJwtException e) {
            return Optional.empty();
        } catch (JwtException | JwtDecoderInitializationException e) {
            LOG.warn("Cannot get the identity provider's keys", e);
            throw new Unavailable("the identity provider cannot be reached to check the token");
        }
    }

    private static JwtDecoder decoder(OidcSettings settings) {
        JwtTimestampValidator times = new JwtTimestampValidator();
        times.setAllowEmptyExpiryClaim(false);
        NimbusJwtDecoder decoder =
                NimbusJwtDecoder.withIssuerLocation(settings.issuer()).build();
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                times, new JwtIssuerValidator(settings.issuer()), new JwtAudienceValidator(settings.audience())));
        return decoder;
    }
}
