package io.busbar.launcher.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What a client written against one OpenAPI document would trip over in the next. Names of schemas do not count. */
final class BreakingChanges {

    private final JsonNode before;
    private final JsonNode after;
    private final List<String> found = new ArrayList<>();
    private final Set<String> compared = new HashSet<>();

    private BreakingChanges(JsonNode before, JsonNode after) {
        this.before = before;
        this.after = after;
    }

    static List<String> between(JsonNode before, JsonNode after) {
        BreakingChanges changes = new BreakingChanges(before, after);
        before.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> changes.operation(
                        method + " " + path,
                        operation,
                        after.get("paths").path(path).path(method))));
        changes.content(
                "a problem",
                before.at("/components/responses/Problem"),
                after.at("/components/responses/Problem"),
                false);
        return changes.found;
    }

    static JsonNode resolve(JsonNode document, JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.get("$ref").asString().substring(1)) : schema;
    }

    private void operation(String where, JsonNode old, JsonNode now) {
        if (gone(where, now)) {
            return;
        }
        same(where, "operationId", old, now);
        Map<String, JsonNode> oldParameters = parameters(old);
        Map<String, JsonNode> parameters = parameters(now);
        oldParameters.forEach((name, parameter) -> {
            JsonNode kept = parameters.getOrDefault(name, now.path("-"));
            if (!gone(where + ", " + name, kept)) {
                schema(where + ", " + name, parameter.get("schema"), kept.get("schema"), true);
            }
        });
        parameters.forEach((name, parameter) -> report(
                required(parameter) && !required(oldParameters.getOrDefault(name, now.path("-"))),
                where + ", " + name,
                "is now required"));
        report(now.has("requestBody") && !old.has("requestBody"), where, "now needs a body");
        content(where + ", request", old.path("requestBody"), now.path("requestBody"), true);
        old.get("responses")
                .forEachEntry((status, answer) -> content(
                        where + ", answer " + status,
                        answer,
                        now.get("responses").path(status),
                        false));
    }

    private void content(String where, JsonNode old, JsonNode now, boolean sent) {
        old.path("content").forEachEntry((type, media) -> {
            JsonNode kept = now.path("content").path(type);
            if (!gone(where + " as " + type, kept)) {
                schema(where, media.path("schema"), kept.path("schema"), sent);
            }
        });
    }

    /** What a client sends may only become more lenient; what it is given may only promise more. */
    private void schema(String where, JsonNode oldSchema, JsonNode newSchema, boolean sent) {
        if (oldSchema.isEmpty()
                || (oldSchema.has("$ref") && !compared.add("%s %s %s".formatted(oldSchema, newSchema, sent)))) {
            return;
        }
        JsonNode old = resolve(before, oldSchema);
        JsonNode now = resolve(after, newSchema);
        Stream.of("type", "format", "default").forEach(key -> same(where, key, old, now));
        Stream.of("maximum", "maxLength")
                .forEach(key -> report(
                        now.path(key).asInt(Integer.MAX_VALUE) < old.path(key).asInt(Integer.MAX_VALUE),
                        where,
                        "has a lower " + key));
        texts(old.path("enum"))
                .forEach(word -> report(
                        now.has("enum") && !texts(now.get("enum")).contains(word),
                        where,
                        "has lost the keyword " + word));
        JsonNode stricter = sent ? now : old;
        JsonNode looser = sent ? old : now;
        texts(stricter.path("required"))
                .forEach(name -> report(
                        !texts(looser.path("required")).contains(name),
                        where + "." + name,
                        sent ? "is now required" : "may now be absent"));
        old.path("properties").forEachEntry((name, property) -> {
            if (!gone(where + "." + name, now.path("properties").path(name))) {
                schema(where + "." + name, property, now.get("properties").get(name), sent);
            }
        });
        Stream.of("items", "additionalProperties")
                .forEach(key -> schema(where + "[]", old.path(key), now.path(key), sent));
        old.path("oneOf")
                .forEach(kind -> schema(
                        where + " " + kind.get("title"),
                        kind,
                        now.path("oneOf")
                                .valueStream()
                                .filter(other -> other.get("title").equals(kind.get("title")))
                                .findFirst()
                                .orElse(now.path("-")),
                        sent));
    }

    private void same(String where, String key, JsonNode old, JsonNode now) {
        report(old.has(key) && !old.get(key).equals(now.path(key)), where, "has another " + key);
    }

    private boolean gone(String where, JsonNode now) {
        report(now.isMissingNode(), where, "is gone");
        return now.isMissingNode();
    }

    private void report(boolean broken, String where, String how) {
        if (broken) {
            found.add(where + " " + how);
        }
    }

    private static boolean required(JsonNode parameter) {
        return parameter.path("required").asBoolean(false);
    }

    private static Map<String, JsonNode> parameters(JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .collect(Collectors.toMap(
                        parameter -> parameter.get("in").asString() + " "
                                + parameter.get("name").asString(),
                        parameter -> parameter));
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asString).toList();
    }
}
