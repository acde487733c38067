package io.busbar.platform.openapi;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.time.DayRange;
import io.busbar.platform.Service;
import io.busbar.platform.access.Caller;
import io.busbar.platform.command.Submission;
import io.busbar.platform.idempotency.IdempotencyFilter;
import io.busbar.platform.intake.ReadOption;
import io.busbar.platform.json.Json;
import io.busbar.platform.web.Paging;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ValueConstants;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A route's parameters as a client sends them, with the common ones unfolded. */
final class Parameters {

    private final ServedRoute route;
    private final Schemas schemas;
    private final Examples examples;
    private final ArrayNode all = Json.MAPPER.createArrayNode();

    Parameters(ServedRoute route, Schemas schemas, Examples examples) {
        this.route = route;
        this.schemas = schemas;
        this.examples = examples;
    }

    ArrayNode describe() {
        for (MethodParameter declared : route.handler().getMethodParameters()) {
            MethodParameter parameter = new MethodParameter(declared);
            parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
            describe(parameter, declared);
        }
        if (examples.operation(route.operationId()).has("readOptions")) {
            Stream.of(ReadOption.values())
                    .forEach(option -> optional(option.parameter(), String.class)
                            .put("description", (option.help() + " " + option.label()).strip()));
        }
        return all;
    }

    private void describe(MethodParameter parameter, MethodParameter annotated) {
        Class<?> type = parameter.getParameterType();
        String name = requireNonNull(parameter.getParameterName());
        ResolvableType generic = ResolvableType.forMethodParameter(parameter);
        RequestParam query = annotated.getParameterAnnotation(RequestParam.class);
        RequestHeader header = annotated.getParameterAnnotation(RequestHeader.class);
        if (query != null) {
            boolean defaulted = !query.defaultValue().equals(ValueConstants.DEFAULT_NONE);
            ObjectNode schema = schemas.of(generic);
            if (defaulted) {
                boolean text = schema.path("type").asString("").equals("string");
                schema.set(
                        "default",
                        text ? schema.stringNode(query.defaultValue()) : Json.MAPPER.readTree(query.defaultValue()));
            }
            add(query.name().isEmpty() ? name : query.name(), "query", query.required() && !defaulted, schema);
        } else if (header != null) {
            add(header.name(), "header", header.required(), schemas.of(generic));
        } else if (annotated.hasParameterAnnotation(PathVariable.class)) {
            if (type != Service.class) {
                add(name, "path", true, schemas.of(generic));
            }
        } else if (annotated.getParameterAnnotation(RequestBody.class) == null
                && annotated.getParameterAnnotation(RequestAttribute.class) == null) {
            unfold(type);
        }
    }

    private void unfold(Class<?> type) {
        if (type == Submission.class) {
            optional("dryRun", Boolean.class);
            add(
                    IdempotencyFilter.HEADER,
                    "header",
                    false,
                    schemas.of(String.class).put("maxLength", 255));
        } else if (type == Paging.class) {
            add(
                    "offset",
                    "query",
                    false,
                    schemas.of(Integer.class).put("minimum", 0).put("default", 0));
            add(
                    "limit",
                    "query",
                    false,
                    schemas.of(Integer.class)
                            .put("minimum", 1)
                            .put("maximum", Paging.MAX_LIMIT)
                            .put("default", Paging.DEFAULT_LIMIT));
        } else if (type == DayRange.class) {
            optional("month", YearMonth.class)
                    .put("description", "The period, unless from and to are given.")
                    .set("example", examples.parameter(route.operationId(), "month"));
            optional("from", LocalDate.class).put("description", "The period's first day.");
            optional("to", LocalDate.class).put("description", "Its last day.");
        } else if (type.isRecord() && type != Caller.class) {
            for (RecordComponent component : type.getRecordComponents()) {
                add(component.getName(), "query", !Schemas.optional(component), schemas.of(component.getType()));
            }
        }
    }

    private ObjectNode optional(String name, Class<?> type) {
        return add(name, "query", false, schemas.of(type));
    }

    /** Only what the example needs gets a value, because the browser sends every value that it is shown. */
    private ObjectNode add(String name, String in, boolean required, ObjectNode schema) {
        ObjectNode parameter = all.addObject()
                .put("name", name)
                .put("in", in)
                .put("required", required)
                .set("schema", schema);
        examples.meaning(name).asOptional().ifPresent(text -> parameter.set("description", text));
        if (required || examples.parametersOf(route.operationId()).contains(name)) {
            examples.parameter(route.operationId(), name)
                    .asOptional()
                    .ifPresent(example -> parameter.set("example", example));
        }
        return parameter;
    }
}
