package io.busbar.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Signs in a request that bears the administrator's token. */
final class BearerTokenFilter extends OncePerRequestFilter {
    private final String administratorToken;

    BearerTokenFilter(String administratorToken) {
        this.administratorToken = administratorToken;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null
                && !administratorToken.isEmpty()
                && MessageDigest.isEqual(header.getBytes(UTF_8), ("Bearer " + administratorToken).getBytes(UTF_8))) {
            SecurityContextHolder.getContext()
                    .setAuthentication(
                            UsernamePasswordAuthenticationToken.authenticated(Caller.ADMINISTRATOR, null, List.of()));
        }
        chain.doFilter(request, response);
    }
}
