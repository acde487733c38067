package io.busbar.platform.openapi;

import io.busbar.kernel.rule.Problem;
import io.busbar.platform.Service;
import io.busbar.platform.access.PermissionCheck;
import io.busbar.platform.json.Json;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes one service's OpenAPI 3.1 document. */
final class ApiDocument {

    /**
     * What {@link ProblemDocuments} answers.
     *
     * @param problems each reason for a refusal
     */
    record ProblemDocument(
            @Nullable URI type,
            @Nullable String title,
            int status,
            @Nullable String detail,
            @Nullable String instance,
            @Nullable List<Problem> problems) {}

    private static final String FRAME = """
            {"openapi": "3.1.0",
             "info": {"title": "Busbar %s", "version": "1", "description": "Money and MW are exact decimals: do not \
            read them as floating point. A field with no value is left out. Answers may gain fields and keywords."},
             "security": [{"token": []}],
             "paths": {},
             "components": {
              "securitySchemes": {"token": {"type": "http", "scheme": "bearer",
                "description": "An API token, or an access token of the company's identity provider."}},
              "responses": {"Problem": {"description": "400 unreadable, 401 not signed in, 403 not allowed, 404 unknown \
            or another owner's, 422 refused, 503 try again. The body follows RFC 9457."}}}}""";

    private final Service service;
    private final Examples examples;
    private final Schemas schemas = new Schemas();

    ApiDocument(Service service) {
        this.service = service;
        this.examples = Examples.of(service);
    }

    ObjectNode describe(List<ServedRoute> routes) {
        ObjectNode document = (ObjectNode) Json.MAPPER.readTree(FRAME.formatted(service.keyword()));
        content(document.withObject("/components/responses/Problem"), MediaType.APPLICATION_PROBLEM_JSON_VALUE)
                .set("schema", schemas.of(ProblemDocument.class));
        routes.stream()
                .filter(route -> route.inApiOf(service))
                .forEach(route -> document.withObjectProperty("paths")
                        .withObjectProperty(route.path())
                        .set(route.method().toLowerCase(Locale.ROOT), operation(route)));
        schemas.components().forEach((name, schema) -> {
            examples.schema(name)
                    .asOptional()
                    .ifPresent(example -> schema.putArray("examples").add(example));
            document.withObject("/components/schemas").set(name, schema);
        });
        return document;
    }

    private ObjectNode operation(ServedRoute route) {
        HandlerMethod handler = route.handler();
        JsonNode notes = examples.operation(route.operationId());
        ObjectNode operation = Schemas.object().put("operationId", route.operationId());
        operation.putArray("tags").add(tag(handler.getBeanType()));
        Optional.ofNullable(handler.getMethodAnnotation(Operation.class))
                .ifPresent(about -> operation.put("summary", about.summary()));
        if (PermissionCheck.isOpen(handler)) {
            operation.putArray("security");
        } else {
            PermissionCheck.required(handler)
                    .ifPresent(needed ->
                            operation.put("description", "Needs the permission `%s`.".formatted(needed.keyword())));
        }
        operation.set("parameters", new Parameters(route, schemas, examples).describe());
        body(route, notes).ifPresent(body -> operation.set("requestBody", body));
        ResponseStatus status = handler.getMethodAnnotation(ResponseStatus.class);
        ObjectNode responses = operation.putObject("responses");
        responses.set(status == null ? "200" : Integer.toString(status.code().value()), answer(route, notes));
        responses.putObject("default").put("$ref", "#/components/responses/Problem");
        return operation;
    }

    private Optional<ObjectNode> body(ServedRoute route, JsonNode notes) {
        Optional<MethodParameter> json = Stream.of(route.handler().getMethodParameters())
                .filter(parameter -> parameter.hasParameterAnnotation(RequestBody.class))
                .findFirst();
        if (json.isEmpty() && !notes.has("takes")) {
            return Optional.empty();
        }
        ObjectNode body = Schemas.object().put("required", true);
        ObjectNode content = content(body, notes.path("takes").asString(MediaType.APPLICATION_JSON_VALUE));
        content.set(
                "schema",
                json.map(parameter -> schemas.of(ResolvableType.forMethodParameter(parameter)))
                        .orElseGet(this::file));
        examples.body(route.operationId()).asOptional().ifPresent(example -> content.set("example", example));
        return Optional.of(body);
    }

    private ObjectNode answer(ServedRoute route, JsonNode notes) {
        ResolvableType type = ResolvableType.forMethodReturnType(route.handler().getMethod());
        ResolvableType returned = type.toClass() == ResponseEntity.class ? type.getGeneric(0) : type;
        ObjectNode answer = Schemas.object().put("description", "Done.");
        if (notes.has("gives")) {
            content(answer, notes.get("gives").asString());
        } else if (returned.toClass() == byte[].class || returned.toClass() == void.class) {
            content(
                    answer,
                    MediaTypeFactory.getMediaType(route.path())
                            .orElse(MediaType.APPLICATION_OCTET_STREAM)
                            .toString());
        } else {
            content(answer, MediaType.APPLICATION_JSON_VALUE).set("schema", schemas.of(returned));
        }
        return answer;
    }

    private ObjectNode file() {
        return schemas.of(String.class).put("format", "binary");
    }

    private static ObjectNode content(ObjectNode owner, String mediaType) {
        return owner.withObjectProperty("content").withObjectProperty(mediaType);
    }

    private static String tag(Class<?> controller) {
        Tag tag = controller.getAnnotation(Tag.class);
        return tag != null ? tag.name() : controller.getSimpleName().replaceFirst("(Routes|Controller)$", "");
    }
}
