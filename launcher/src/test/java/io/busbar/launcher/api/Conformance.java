package io.busbar.launcher.api;

import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Holds an answer to its schema, and more strictly than a client should: a field that is not described counts too. */
record Conformance(JsonNode document) {

    Stream<String> faults(String where, JsonNode value, JsonNode described) {
        JsonNode schema = BreakingChanges.resolve(document, described);
        if (schema.has("oneOf")) {
            boolean fits = schema.get("oneOf")
                    .valueStream()
                    .anyMatch(kind -> faults(where, value, kind).findAny().isEmpty());
            return fits ? Stream.empty() : Stream.of(where + " is none of its kinds");
        }
        boolean typed = switch (schema.path("type").asString("any")) {
            case "object" -> value.isObject();
            case "array" -> value.isArray();
            case "string" ->
                value.isString()
                        && (!schema.has("enum")
                                || schema.get("enum").valueStream().anyMatch(value::equals));
            case "integer" -> value.isIntegralNumber();
            case "number" -> value.isNumber();
            case "boolean" -> value.isBoolean();
            default -> true;
        };
        if (!typed || !schema.has("type")) {
            return typed ? Stream.empty() : Stream.of(where + " is no " + schema.get("type"));
        }
        if (value.isArray()) {
            return value.valueStream().flatMap(item -> faults(where + "[]", item, schema.get("items")));
        }
        return Stream.concat(
                schema.path("required")
                        .valueStream()
                        .map(JsonNode::asString)
                        .filter(name -> !value.has(name))
                        .map(name -> where + " lacks " + name),
                value.propertyStream().flatMap(field -> {
                    JsonNode property = schema.has("additionalProperties")
                            ? schema.get("additionalProperties")
                            : schema.path("properties").get(field.getKey());
                    String name = where + "." + field.getKey();
                    return property == null
                            ? Stream.of(name + " is not described")
                            : faults(name, field.getValue(), property);
                }));
    }
}
