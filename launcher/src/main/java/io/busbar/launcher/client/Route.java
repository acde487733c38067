package io.busbar.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.value.Keyword;
import io.busbar.platform.Service;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A path under a service's API, with its query. Every part is escaped. */
public record Route(String path, String query) {
    public static Route of(Service service, Object... segments) {
        return new Route(
                Arrays.stream(segments).map(Route::escape).collect(Collectors.joining("/", service.api() + "/", "")),
                "");
    }

    /** Leaves out a null value. */
    public Route with(String name, @Nullable Object value) {
        return value == null
                ? this
                : new Route(path, query + (query.isEmpty() ? "?" : "&") + name + "=" + escape(value));
    }

    public Route during(DayRange period) {
        return with("from", period.from()).with("to", period.to());
    }

    @Override
    public String toString() {
        return path + query;
    }

    private static String escape(Object value) {
        String text = value instanceof Keyword keyword ? keyword.keyword() : value.toString();
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
