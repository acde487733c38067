package io.busbar.platform.command;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The commands of a file that gives each thing once. A repeat with the same value is dropped; one with another value
 * is refused, as nothing says which of the two is meant.
 */
public final class FileCommands {
    private record Given(Object value, Command command, int line) {}

    private final Map<String, Given> byThing = new LinkedHashMap<>();

    /**
     * Adds a row's command.
     *
     * @param thing what the value is for, in words that tell it from every other thing in the file
     * @param column where the value stands
     */
    public void add(String thing, Object value, String column, Command command, int line) {
        Given earlier = byThing.putIfAbsent(thing, new Given(value, command, line));
        if (earlier != null && !earlier.value().equals(value)) {
            throw Refusal.of(
                    Problem.of("conflict", "line %d gives another value for %s".formatted(earlier.line(), thing))
                            .inColumn(column));
        }
    }

    public void sendTo(CommandSink sink) {
        byThing.values().forEach(given -> sink.send(given.command(), given.line(), given.line()));
    }
}
