package io.busbar.platform.openapi;

import io.busbar.platform.Service;
import io.busbar.platform.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What {@code openapi/platform.json} and {@code openapi/SERVICE.json} add to the code: what parameters mean, and
 * examples that work on the demo's fleet. A test sends each one.
 */
public final class Examples {

    private final ObjectNode notes;

    private Examples(ObjectNode notes) {
        this.notes = notes;
    }

    public static Examples of(Service service) {
        return new Examples(Json.MAPPER.readerForUpdating(read("platform")).readValue(read(service.keyword())));
    }

    /** Missing if there is none, as are the others. */
    public JsonNode parameter(String operationId, String name) {
        JsonNode own = operation(operationId).path("parameters").path(name);
        return own.isMissingNode() ? notes.path("parameters").path(name).path("example") : own;
    }

    /** Those parameters that an operation's example gives, whether or not they are required. */
    public Collection<String> parametersOf(String operationId) {
        return operation(operationId).path("parameters").propertyNames();
    }

    /** JSON, or as a string the content of a file. */
    public JsonNode body(String operationId) {
        return operation(operationId).path("body");
    }

    JsonNode meaning(String parameter) {
        return notes.path("parameters").path(parameter).path("description");
    }

    JsonNode schema(String name) {
        return notes.path("schemas").path(name);
    }

    /** May have the media type that a route {@code takes} or {@code gives} where that is not JSON. */
    JsonNode operation(String operationId) {
        return notes.path("operations").path(operationId);
    }

    private static JsonNode read(String name) {
        ClassPathResource file = new ClassPathResource("openapi/" + name + ".json");
        try {
            return file.exists() ? Json.MAPPER.readTree(file.getContentAsByteArray()) : Schemas.object();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
