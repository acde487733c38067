package io.busbar.launcher.command;

import io.busbar.launcher.terminal.Terminal;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The choice between a table for people and JSON for programs. */
public final class Output {
    @Option(names = "--format", paramLabel = "table|json", description = "Default: table.")
    private Format format = Format.TABLE;

    enum Format {
        TABLE,
        JSON
    }

    public <T> void print(Terminal terminal, T result, Function<T, ?> table) {
        if (format == Format.JSON) {
            terminal.printJson(result);
        } else {
            terminal.print(table.apply(result));
        }
    }
}
