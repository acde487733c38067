package io.busbar.platform.operations;

import io.busbar.platform.access.Identity;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives each request a correlation id, and logs it with no header, query or body: those may hold secrets. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
public class RequestLog extends OncePerRequestFilter {

    public static final String HEADER = "X-Correlation-Id";

    static final String LOGGER = "busbar.requests";

    private static final Logger LOG = LoggerFactory.getLogger(LOGGER);
    private static final String FIELD = "correlationId";
    private static final Pattern USABLE = Pattern.compile("[\\w.:-]{1,64}");
    private static final Pattern ROUTINE = Pattern.compile("/\\w+/(health|metrics|assets)(/.*)?");

    /** That of the request which this thread is serving. */
    public static @Nullable String correlationId() {
        return MDC.get(FIELD);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String given = request.getHeader(HEADER);
        String id = given != null && USABLE.matcher(given).matches()
                ? given
                : UUID.randomUUID().toString();
        long began = System.nanoTime();
        response.setHeader(HEADER, id);
        MDC.put(FIELD, id);
        try {
            chain.doFilter(request, response);
        } finally {
            if (response.getStatus() >= 400
                    || !ROUTINE.matcher(request.getServletPath()).matches()) {
                LOG.atInfo()
                        .addKeyValue(
                                "caller",
                                request.getAttribute(Identity.ATTRIBUTE) instanceof Identity known
                                        ? known.caller().name()
                                        : "")
                        .addKeyValue("status", response.getStatus())
                        .addKeyValue(
                                "millis",
                                Duration.ofNanos(System.nanoTime() - began).toMillis())
                        .log("{} {}", request.getMethod(), request.getRequestURI());
            }
            MDC.remove(FIELD);
        }
    }
}
