package io.busbar.platform.web;

import io.busbar.platform.Service;
import io.busbar.platform.ServiceDefinition;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** The services of this process. Routes that every service offers match any prefix, so the others are closed here. */
@Component
@Order(HostedServices.BEFORE_SECURITY)
public class HostedServices extends OncePerRequestFilter {

    static final int BEFORE_SECURITY = -200;

    private static final Pattern FOR_PROGRAMS = Pattern.compile("/(actuator|\\w+/(api|health|metrics))(/.*)?");

    private final List<Service> services;

    HostedServices(List<ServiceDefinition> hosted) {
        this.services = hosted.stream()
                .map(ServiceDefinition::service)
                .distinct()
                .sorted()
                .toList();
    }

    /** The service whose prefix a request is under. */
    public static Optional<Service> addressed(HttpServletRequest request) {
        String path = request.getServletPath() + "/";
        return Stream.of(Service.values())
                .filter(service -> path.startsWith("/" + service.keyword() + "/"))
                .findFirst();
    }

    /** Whether a request is for the API or for monitoring, and not for a page. */
    public static boolean forPrograms(HttpServletRequest request) {
        return FOR_PROGRAMS.matcher(request.getServletPath()).matches();
    }

    public List<Service> all() {
        return services;
    }

    /** The one that answers for a path without a prefix: settlement, if it is here. */
    public Service foremost() {
        return services.get(services.size() - 1);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<Service> absent = addressed(request).filter(service -> !services.contains(service));
        if (absent.isPresent()) {
            String detail = "this process does not host the %s service"
                    .formatted(absent.get().keyword());
            ProblemDocuments.send(ProblemDocuments.problem(HttpStatus.NOT_FOUND, "not-found", detail), response);
        } else {
            chain.doFilter(request, response);
        }
    }
}
