package io.busbar.launcher.dispute;

import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Subcommand;
import io.busbar.platform.Service;
import java.util.stream.Stream;
import picocli.CommandLine.Parameters;

/** A command about the dispute whose number comes first. */
abstract class OneDispute extends Subcommand {
    @Parameters(index = "0", paramLabel = "NUMBER", description = "The dispute's number.")
    private int number;

    final Route route(String... rest) {
        return Route.of(
                Service.SETTLEMENT,
                Stream.concat(Stream.of("disputes", Integer.toString(number)), Stream.of(rest))
                        .toArray());
    }
}
