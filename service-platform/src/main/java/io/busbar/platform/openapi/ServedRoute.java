package io.busbar.platform.openapi;

import io.busbar.platform.Service;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** One method on one path. A route that every service offers is one of these for each. */
public record ServedRoute(String method, String path, HandlerMethod handler) {

    private static final Pattern CONSTRAINT = Pattern.compile("\\{(\\w+):[^}]*}");

    /** In order of path. */
    public static List<ServedRoute> of(RequestMappingInfoHandlerMapping mapping) {
        List<ServedRoute> routes = new ArrayList<>();
        mapping.getHandlerMethods()
                .forEach((info, handler) -> info.getPatternValues().stream()
                        .flatMap(ServedRoute::underEachPrefix)
                        .forEach(path -> methods(info)
                                .forEach(method -> routes.add(new ServedRoute(method.name(), path, handler)))));
        routes.sort(Comparator.comparing(ServedRoute::path).thenComparing(ServedRoute::method));
        return routes;
    }

    public String operationId() {
        return handler.getMethod().getName();
    }

    public boolean inApiOf(Service service) {
        return Stream.of("/api/", "/health", "/metrics")
                .anyMatch(part -> path.startsWith("/" + service.keyword() + part));
    }

    public boolean takes(Class<?> parameterType) {
        return List.of(handler.getMethod().getParameterTypes()).contains(parameterType);
    }

    @Override
    public String toString() {
        return method + " " + path;
    }

    private static Stream<String> underEachPrefix(String pattern) {
        return Stream.of(Service.values())
                .map(service -> pattern.replace(Service.ANY, "/" + service.keyword()))
                .map(path -> CONSTRAINT.matcher(path).replaceAll("{$1}"))
                .distinct();
    }

    private static Set<RequestMethod> methods(RequestMappingInfo info) {
        Set<RequestMethod> named = info.getMethodsCondition().getMethods();
        return named.isEmpty() ? Set.of(RequestMethod.GET, RequestMethod.POST) : named;
    }
}
