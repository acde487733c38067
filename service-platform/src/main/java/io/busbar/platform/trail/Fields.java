package io.busbar.platform.trail;

import io.busbar.kernel.price.Price;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Any value as named fields, spelt as the API spells them. */
final class Fields {
    private Fields() {}

    /** On one line: {@code 12.5}, or {@code mw 40, startState hot}. */
    static @Nullable String describe(@Nullable Object value) {
        if (value == null || value instanceof Exact || value instanceof String) {
            return value == null ? null : value.toString();
        }
        return of(value).entrySet().stream()
                .map(field -> (field.getKey() + " " + field.getValue()).strip())
                .collect(Collectors.joining(", "));
    }

    /** The fields in which two values differ. */
    static List<Change> differences(@Nullable Object before, Object after) {
        return differences(before == null ? Map.of() : of(before), of(after));
    }

    static List<Change> differences(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                .map(name -> Change.of(name, null, before.get(name), after.get(name), 0))
                .toList();
    }

    private static Map<String, String> of(Object value) {
        // A price is stored as a bare array, which would tell a reader nothing.
        Object named = value instanceof Price price
                ? new NamedPrice(price.total(), price.energy(), price.congestion(), price.loss(), price.version())
                : value;
        Map<String, String> fields = new LinkedHashMap<>();
        collect("", Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(named)), fields);
        return fields;
    }

    /** A list's items go by their ids where they have them, so that removing one does not seem to change the rest. */
    private static void collect(String path, JsonNode node, Map<String, String> fields) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (node.isObject()) {
            node.properties().forEach(field -> collect(prefix + field.getKey(), field.getValue(), fields));
        } else if (node.isArray()) {
            for (int index = 0; index < node.size(); index++) {
                JsonNode item = node.get(index);
                collect(prefix + (item.has("id") ? item.get("id").asString() : index + 1), item, fields);
            }
        } else {
            fields.put(path, node.isNumber() ? node.decimalValue().toPlainString() : node.asString());
        }
    }

    private record NamedPrice(
            Exact total,
            @Nullable Exact energy,
            @Nullable Exact congestion,
            @Nullable Exact loss,
            int version) {}
}
