package io.busbar.platform.console;

import static java.util.Objects.requireNonNullElse;

import io.busbar.platform.Service;
import io.busbar.platform.access.Identity;
import io.busbar.platform.web.HostedServices;
import io.busbar.platform.web.ProblemDocuments;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives every page its frame and formats, and answers a browser's failures with a page. */
@Configuration(proxyBeanMethods = false)
class ConsoleConfiguration implements WebMvcConfigurer {
    private final HostedServices hosted;
    private final ProblemDocuments problems;

    ConsoleConfiguration(HostedServices hosted, ProblemDocuments problems) {
        this.hosted = hosted;
        this.problems = problems;
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        for (Service service : Service.values()) {
            registry.addResourceHandler("/" + service.keyword() + "/assets/lib/**")
                    .addResourceLocations("classpath:/META-INF/resources/webjars/")
                    .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable());
        }
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addRedirectViewController("/", "/" + hosted.foremost().keyword() + "/");
        hosted.all()
                .forEach(service ->
                        registry.addRedirectViewController("/" + service.keyword(), "/" + service.keyword() + "/"));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new HandlerInterceptor() {
            @Override
            public void postHandle(
                    HttpServletRequest request,
                    HttpServletResponse response,
                    Object handler,
                    @Nullable ModelAndView page) {
                if (page != null && page.isReference() && signedIn(request)) {
                    if (request.getDispatcherType() == DispatcherType.ERROR) {
                        // A template's fault comes after the exception resolvers have had their turn.
                        page.setViewName("console/error");
                        page.addObject(
                                "problem",
                                ProblemDetail.forStatusAndDetail(
                                        HttpStatusCode.valueOf(response.getStatus()),
                                        "This page could not be shown. The server's log has the cause."));
                    }
                    framed(page, request);
                }
            }
        });
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        resolvers.add(0, (request, response, handler, fault) -> errorPage(request, fault));
    }

    private @Nullable ModelAndView errorPage(HttpServletRequest request, Exception fault) {
        boolean part = request.getHeader("HX-Request") != null;
        boolean whole =
                requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "").contains("text/html");
        if (!(part || whole) || HostedServices.forPrograms(request) || !signedIn(request)) {
            return null;
        }
        ProblemDetail problem = problems.describe(fault);
        return framed(
                new ModelAndView(
                        part ? "console/error :: problem" : "console/error",
                        Map.of("problem", problem),
                        HttpStatusCode.valueOf(problem.getStatus())),
                request);
    }

    private ModelAndView framed(ModelAndView page, HttpServletRequest request) {
        Service service = HostedServices.addressed(request).orElseGet(hosted::foremost);
        YearMonth month = page.getModel().get("month") instanceof YearMonth inView ? inView : null;
        return page.addObject(
                        "ui", new Frame(service, ((Identity) request.getAttribute(Identity.ATTRIBUTE)).caller(), month))
                .addObject("f", Formats.INSTANCE);
    }

    private static boolean signedIn(HttpServletRequest request) {
        return request.getAttribute(Identity.ATTRIBUTE) != null;
    }
}
