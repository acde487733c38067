package io.busbar.launcher.query;

import io.busbar.launcher.Exit;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Table;
import io.busbar.launcher.terminal.Words;
import io.busbar.platform.Service;
import io.busbar.registration.obligation.Obligation;
import io.busbar.registration.obligation.ReactiveTest;
import io.busbar.registration.resource.ResourceQueries;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "obligations", description = "Show what a resource must report, meter and test.")
public final class ObligationsCommand extends Subcommand {
    @Parameters(paramLabel = "RESOURCE")
    private String resource;

    @Option(names = "--day", paramLabel = "DAY", description = "Default: today.")
    private @Nullable LocalDate day;

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        Route route = Route.of(Service.REGISTRATION, "resources", resource, "obligations")
                .with("day", day);
        output.print(
                terminal(), client().get(route, ResourceQueries.ResourceObligations.class), ObligationsCommand::table);
        return Exit.DONE;
    }

    private static Table table(ResourceQueries.ResourceObligations found) {
        Table table = new Table("lrll").line(found.resource() + " on " + found.day());
        found.obligations().forEach(duty -> table.line(Words.wrap(sentence(duty))));
        for (ReactiveTest test : found.reactiveTests()) {
            table.line("")
                    .line("Reactive capability test: %s (%s) [%s]"
                            .formatted(
                                    test.unitType().keyword(),
                                    String.join(", ", test.components()),
                                    test.evidence().keyword()))
                    .heading("Output", "MW", "MVAR", "Duration");
            test.points().forEach(point -> table.row(point.output(), point.mw(), point.mvar(), point.duration()));
            test.notes().forEach(note -> table.line(Words.wrap(note)));
        }
        return table;
    }

    private static String sentence(Obligation duty) {
        return duty.topic().keyword()
                + (duty.component() == null ? "" : " (" + duty.component() + ")")
                + ": " + duty.duty()
                + (duty.mw() == null ? "" : ": " + duty.mw() + " MW") + "."
                + (duty.onlyIf() == null ? "" : " Only if: " + duty.onlyIf())
                + " [%s; %s]".formatted(duty.section(), duty.evidence().keyword());
    }
}
