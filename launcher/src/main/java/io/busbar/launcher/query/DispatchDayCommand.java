package io.busbar.launcher.query;

import io.busbar.launcher.Exit;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Table;
import io.busbar.platform.Service;
import java.io.IOException;
import java.time.LocalDate;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A question to the dispatch service about one resource's day. */
abstract class DispatchDayCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "RESOURCE")
    private String resource;

    @Parameters(index = "1", paramLabel = "DAY")
    private LocalDate day;

    @Mixin
    private final Output output = new Output();

    final Route route(String question) {
        return Route.of(Service.DISPATCH, "resources", resource, "days", day, question);
    }

    final <T> int show(Route route, Class<T> type, Function<T, Table> table) throws IOException {
        output.print(
                terminal(),
                client().get(route, type),
                answer -> "%s on %s (Eastern)\n%s".formatted(resource, day, table.apply(answer)));
        return Exit.DONE;
    }
}
