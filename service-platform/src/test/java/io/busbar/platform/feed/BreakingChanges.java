package io.busbar.platform.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What a new schema breaks: for a consumer written to the old one, or for events that are stored in the old form. */
final class BreakingChanges {
    private BreakingChanges() {}

    static List<String> between(JsonNode old, JsonNode now) {
        List<String> found = new ArrayList<>();
        compare("$", old, now, found);
        return found;
    }

    private static void compare(String path, JsonNode old, JsonNode now, List<String> found) {
        if (now.isMissingNode()) {
            found.add(path + " was removed");
            return;
        }
        Stream.of("type", "format", "pattern", "const", "title", "minItems")
                .filter(keyword -> !old.path(keyword).equals(now.path(keyword)))
                .forEach(keyword -> found.add("%s changed its %s".formatted(path, keyword)));
        if (!values(old, "required").equals(values(now, "required"))) {
            found.add(path + " requires other fields");
        }
        if (!values(now, "enum").containsAll(values(old, "enum"))) {
            found.add(path + " lost a value");
        }
        old.path("properties")
                .properties()
                .forEach(field -> compare(
                        path + "." + field.getKey(),
                        field.getValue(),
                        now.path("properties").path(field.getKey()),
                        found));
        for (String keyword : List.of("items", "oneOf", "additionalProperties")) {
            JsonNode inner = old.path(keyword);
            if (inner.isArray()) {
                for (int index = 0; index < inner.size(); index++) {
                    compare(
                            path + "[" + index + "]",
                            inner.get(index),
                            now.path(keyword).path(index),
                            found);
                }
            } else if (inner.isObject()) {
                compare(path + "[]", inner, now.path(keyword), found);
            }
        }
    }

    private static Set<JsonNode> values(JsonNode schema, String keyword) {
        return schema.path(keyword).valueStream().collect(Collectors.toSet());
    }
}
