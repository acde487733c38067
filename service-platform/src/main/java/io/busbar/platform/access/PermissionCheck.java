package io.busbar.platform.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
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

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && handler instanceof HandlerMethod route
                && route.getBeanType().getName().startsWith("io.busbar.")) {
            Requires required = route.hasMethodAnnotation(Requires.class)
                    ? route.getMethodAnnotation(Requires.class)
                    : route.getBeanType().getAnnotation(Requires.class);
            if (required == null) {
                throw new Forbidden("this route names no permission");
            }
            caller().require(required.value());
        }
        return true;
    }
}
