package io.busbar.platform.access.guard;

import io.busbar.platform.Service;
import io.busbar.platform.access.BearerCheck;
import io.busbar.platform.access.browser.Sessions;
import io.busbar.platform.access.browser.SignInPaths;
import io.busbar.platform.web.HostedServices;
import io.busbar.platform.web.ProblemDocuments;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** No route is open but liveness, readiness, sign-in and the static files, which hold no data. */
@Configuration(proxyBeanMethods = false)
class GuardConfiguration {

    private static final String CONTENT_POLICY =
            "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private static final String[] OPEN = {
        "/actuator/health/liveness",
        "/actuator/health/readiness",
        Service.ANY + "/health/liveness",
        Service.ANY + "/health/readiness",
        Service.ANY + "/sign-in",
        Service.ANY + "/sign-in/link",
        Service.ANY + "/sign-out",
        Service.ANY + "/assets/**"
    };

    /** Spring Security also applies each {@code Customizer<HttpSecurity>} bean, which is how OIDC joins in. */
    @Bean
    SecurityFilterChain guard(
            HttpSecurity http,
            List<BearerCheck> checks,
            Sessions sessions,
            HostedServices hosted,
            ProblemDocuments problems) {
        Turnaway turnaway = new Turnaway(hosted);
        return http.sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .addFilterBefore(new IdentityFilter(checks, sessions, problems), CsrfFilter.class)
                .csrf(csrf ->
                        csrf.csrfTokenRepository(sessions).requireCsrfProtectionMatcher(GuardConfiguration::forgeable))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .exceptionHandling(
                        faults -> faults.authenticationEntryPoint(turnaway).accessDeniedHandler(turnaway))
                .authorizeHttpRequests(
                        routes -> routes.dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC)
                                .permitAll()
                                .requestMatchers(OPEN)
                                .permitAll()
                                .anyRequest()
                                .authenticated())
                .build();
    }

    /** A change that the cookie alone would authorise. Signing in is authorised by the token in the form. */
    private static boolean forgeable(HttpServletRequest request) {
        return CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
                && IdentityFilter.signedInByCookie(request)
                && !HostedServices.addressed(request)
                        .map(SignInPaths::page)
                        .equals(Optional.of(request.getServletPath()));
    }
}
