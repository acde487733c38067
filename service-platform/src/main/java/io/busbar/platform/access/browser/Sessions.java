package io.busbar.platform.access.browser;

import static java.util.Objects.requireNonNull;

import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Identity;
import io.busbar.platform.access.Secrets;
import io.busbar.platform.access.token.Tokens;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.stereotype.Component;

/** One sign-in for all services, held by the browser alone, and the CSRF token that belongs to it. */
@Component
public class Sessions implements CsrfTokenRepository {

    public static final String COOKIE = "busbar-session";

    private final SignedCookies cookies;
    private final Tokens tokens;
    private final Duration life;

    Sessions(SignedCookies cookies, Tokens tokens, @Value("${busbar.session-life:12h}") Duration life) {
        this.cookies = cookies;
        this.tokens = tokens;
        this.life = life;
    }

    /** A session never outlasts what it was opened with. */
    public void open(Identity identity, HttpServletRequest request, HttpServletResponse response) {
        Instant expires =
                requireNonNull(identity.endingBy(Instant.now().plus(life)).expires());
        Caller vouchedFor = identity.tokenHash() == null ? identity.caller() : null;
        cookies.write(
                request,
                response,
                COOKIE,
                new Session(Secrets.generate(), identity.tokenHash(), vouchedFor, expires),
                expires);
    }

    public Optional<Identity> identify(HttpServletRequest request) {
        return cookies.read(request, COOKIE, Session.class)
                .flatMap(session -> session.tokenHash() == null
                        ? Optional.of(new Identity(requireNonNull(session.caller()), null, session.expires()))
                        : tokens.withHash(session.tokenHash()).map(identity -> identity.endingBy(session.expires())));
    }

    void close(HttpServletRequest request, HttpServletResponse response) {
        cookies.clear(request, response, COOKIE);
    }

    /** Bound to the session, so a cookie planted from another port of the same host is of no use. */
    @Override
    public CsrfToken generateToken(HttpServletRequest request) {
        String id =
                cookies.read(request, COOKIE, Session.class).map(Session::id).orElseGet(Secrets::generate);
        return new DefaultCsrfToken("X-CSRF-Token", "_csrf", cookies.sign("csrf", id));
    }

    @Override
    public CsrfToken loadToken(HttpServletRequest request) {
        return generateToken(request);
    }

    @Override
    public void saveToken(@Nullable CsrfToken token, HttpServletRequest request, HttpServletResponse response) {
        // It is derived, so there is nothing to keep.
    }
}
