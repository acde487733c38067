package io.busbar.kernel.rule;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One reason why input is refused.
 *
 * @param rule a market rule's name, or for a fault of form a name such as {@code input}
 * @param message the offending value, and what would be allowed
 * @param section where PJM has the rule
 * @param column a file's column or a request's field
 */
public record Problem(
        String rule,
        String message,
        @Nullable String section,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable String column) {

    public static Problem of(Rule rule, String message) {
        return new Problem(rule.keyword(), message, rule.section(), null, null, null);
    }

    /** A fault that breaks no rule of PJM's. */
    public static Problem of(String rule, String message) {
        return new Problem(rule, message, null, null, null, null);
    }

    public static Problem input(String message) {
        return of("input", message);
    }

    public Problem inFile(String name) {
        return new Problem(rule, message, section, name, line, column);
    }

    /** Line 0 stands for input that came from no file. */
    public Problem atLine(int number) {
        return number == 0 ? this : new Problem(rule, message, section, file, number, column);
    }

    public Problem inColumn(String name) {
        return new Problem(rule, message, section, file, line, name);
    }

    @Override
    public String toString() {
        StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
        if (file != null) {
            place.add(file);
        }
        if (line != null) {
            place.add("line " + line);
        }
        if (column != null) {
            place.add((file == null ? "field " : "column ") + column);
        }
        return place + rule + ": " + message + (section == null ? "" : " (" + section + ")");
    }
}
