package io.busbar.platform.access.oidc;

import static java.util.Objects.requireNonNull;

import io.busbar.platform.access.browser.SignInPaths;
import io.busbar.platform.access.browser.SignedCookies;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.client.web.AuthorizationRequestRepository;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;

/** Keeps a sign-in's state, nonce and PKCE verifier in a signed cookie while the browser is at the provider. */
record PendingSignIns(SignedCookies cookies) implements AuthorizationRequestRepository<OAuth2AuthorizationRequest> {

    private static final String COOKIE = "busbar-oidc";
    private static final Duration LIFE = Duration.ofMinutes(10);

    record Pending(
            String authorizationUri,
            String clientId,
            String redirectUri,
            Set<String> scopes,
            String state,
            Map<String, Object> attributes,
            String destination) {}

    Optional<String> destination(HttpServletRequest request) {
        return cookies.read(request, COOKIE, Pending.class).map(Pending::destination);
    }

    @Override
    public void saveAuthorizationRequest(
            OAuth2AuthorizationRequest sent, HttpServletRequest request, HttpServletResponse response) {
        Pending pending = new Pending(
                sent.getAuthorizationUri(),
                sent.getClientId(),
                requireNonNull(sent.getRedirectUri()),
                sent.getScopes(),
                requireNonNull(sent.getState()),
                sent.getAttributes(),
                SignInPaths.destination(BrowserSignIn.service(request), request.getParameter("next")));
        cookies.write(request, response, COOKIE, pending, Instant.now().plus(LIFE));
    }

    @Override
    public @Nullable OAuth2AuthorizationRequest loadAuthorizationRequest(HttpServletRequest request) {
        return cookies.read(request, COOKIE, Pending.class)
                .filter(pending -> pending.state().equals(request.getParameter("state")))
                .map(pending -> OAuth2AuthorizationRequest.authorizationCode()
                        .authorizationUri(pending.authorizationUri())
                        .clientId(pending.clientId())
                        .redirectUri(pending.redirectUri())
                        .scopes(pending.scopes())
                        .state(pending.state())
                        .attributes(pending.attributes())
                        .build())
                .orElse(null);
    }

    @Override
    public @Nullable OAuth2AuthorizationRequest removeAuthorizationRequest(
            HttpServletRequest request, HttpServletResponse response) {
        cookies.clear(request, response, COOKIE);
        return loadAuthorizationRequest(request);
    }
}
