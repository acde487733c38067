package io.busbar.platform.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Enforces {@link Requires} on every route of Busbar's own. */
public final class PermissionCheck implements HandlerInterceptor {
    /** The caller of the request that this thread is serving. */
    public static Caller caller() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        if (authentication != null && authentication.getPrincipal() instanceof Caller caller) {
            return caller;
        }
        throw new Forbidden("nobody is signed in");
    }

    public static boolean isOpen(HandlerMethod route) {
        return route.hasMethodAnnotation(Open.class)
                || (route.getBeanType().isAnnotationPresent(Open.class) && !route.hasMethodAnnotation(Requires.class));
    }

    /** The permission that a route names, on its method or else on its controller. */
    public static Optional<Permission> required(HandlerMethod route) {
        return Optional.ofNullable(route.getMethodAnnotation(Requires.class))
                .or(() -> Optional.ofNullable(route.getBeanType().getAnnotation(Requires.class)))
                .map(Requires::value);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && handler instanceof HandlerMethod route
                && route.getBeanType().getName().startsWith("io.busbar.")
                && !isOpen(route)) {
            caller().require(required(route).orElseThrow(() -> new Forbidden("this route names no permission")));
        }
        return true;
    }
}
