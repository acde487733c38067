package io.busbar.platform.json;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.value.Keyword;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says what is wrong with some JSON in the user's terms, with no Java class names. */
public final class JsonProblems {
    private JsonProblems() {}

    public static List<Problem> of(JacksonException fault) {
        if (fault.getCause() instanceof Refusal refusal) {
            return refusal.problems();
        }
        Problem problem = Problem.input(message(fault));
        if (fault.getLocation() != null && fault.getLocation().getLineNr() > 0) {
            problem = problem.atLine(fault.getLocation().getLineNr());
        }
        String field = field(fault);
        return List.of(field.isEmpty() ? problem : problem.inColumn(field));
    }

    private static String message(JacksonException fault) {
        if (fault instanceof InvalidNullException) {
            return "a value is required";
        }
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return "there is no such field; there are: "
                    + unknown.getKnownPropertyIds().stream()
                            .map(Object::toString)
                            .sorted()
                            .collect(Collectors.joining(", "));
        }
        if (fault instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            String given = fault instanceof InvalidFormatException format ? "'" + format.getValue() + "' " : "";
            return given + "must be " + expected(mismatch.getTargetType());
        }
        return fault.getOriginalMessage();
    }

    private static String expected(Class<?> type) {
        if (type.isEnum() && Keyword.class.isAssignableFrom(type)) {
            return "one of: " + Keyword.choices(type.asSubclass(Keyword.class));
        }
        return switch (type.getSimpleName()) {
            case "Exact", "BigDecimal" -> "a number";
            case "int", "Integer", "long", "Long" -> "a whole number";
            case "boolean", "Boolean" -> "true or false";
            case "String" -> "text";
            case "LocalDate" -> "a date such as 2026-02-03";
            case "YearMonth" -> "a month such as 2026-02";
            default -> Collection.class.isAssignableFrom(type) ? "a list" : "an object";
        };
    }

    private static String field(JacksonException fault) {
        String path = fault.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(Collectors.joining());
        return path.startsWith(".") ? path.substring(1) : path;
    }
}
