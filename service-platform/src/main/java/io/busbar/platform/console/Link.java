package io.busbar.platform.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.value.Keyword;
import java.net.URLEncoder;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An address in the console. Unlike a template's own link syntax, it leaves out a parameter that is null. */
public record Link(String path, Map<String, String> parameters) {
    public static Link to(String path) {
        return new Link(path, Map.of());
    }

    public Link with(String name, @Nullable Object value) {
        Map<String, String> more = new LinkedHashMap<>(parameters);
        if (value == null) {
            more.remove(name);
        } else {
            more.put(name, value instanceof Keyword word ? word.keyword() : value.toString());
        }
        return new Link(path, more);
    }

    /** With this period in place of any that it had. */
    public Link during(DayRange days) {
        YearMonth month = YearMonth.from(days.from());
        boolean whole = days.equals(DayRange.of(month));
        return with("month", whole ? month : null)
                .with("from", whole ? null : days.from())
                .with("to", whole ? null : days.to());
    }

    @Override
    public String toString() {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        parameters.forEach((name, value) -> query.add(name + "=" + URLEncoder.encode(value, UTF_8)));
        return path + query;
    }
}
