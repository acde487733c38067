package io.busbar.launcher.query;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.rule.Finding;
import io.busbar.launcher.Exit;
import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Table;
import io.busbar.platform.Service;
import io.busbar.registration.capacity.CapacityFigure;
import io.busbar.registration.resource.ResourceQueries;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "capacity", description = "Show a resource's effective nameplate and ELCC class, or value it by ELCC.")
public final class CapacityCommand extends Subcommand {
    @Parameters(paramLabel = "RESOURCE")
    private String resource;

    @Option(names = "--day", paramLabel = "DAY", description = "Default: today.")
    private @Nullable LocalDate day;

    @Mixin
    private final Output output = new Output();

    @ArgGroup(exclusive = false, heading = "The class split proposed in 2020 (shares as 0.5, not 50):%n")
    private @Nullable Split split;

    @ArgGroup(exclusive = false, heading = "The marginal rating used from 2025/26:%n")
    private @Nullable Marginal marginal;

    static final class Split {
        @Option(names = "--class-total", required = true, paramLabel = "MW")
        private String total;

        @Option(names = "--class-generation", required = true, paramLabel = "MW")
        private String generation;

        @Option(names = "--class-storage", required = true, paramLabel = "MW")
        private String storage;

        @Option(names = "--generation-elcc", required = true, paramLabel = "SHARE")
        private String generationElcc;

        @Option(names = "--adjuster", required = true, paramLabel = "SHARE")
        private String adjuster;

        @Option(names = "--eford", required = true, paramLabel = "SHARE")
        private String eford;
    }

    static final class Marginal {
        @Option(names = "--rating", required = true, paramLabel = "SHARE")
        private String rating;

        @Option(names = "--adjustment", required = true, paramLabel = "SHARE")
        private String adjustment;
    }

    @Override
    public Integer call() throws IOException {
        if (split != null && marginal != null) {
            throw Failure.refused("give the figures of one ELCC method, not of both");
        } else if (split != null) {
            value(route("elcc", "class-split")
                    .with("classTotalMw", split.total)
                    .with("classGenerationMw", split.generation)
                    .with("classStorageMw", split.storage)
                    .with("generationElcc", split.generationElcc)
                    .with("performanceAdjuster", split.adjuster)
                    .with("eford", split.eford));
        } else if (marginal != null) {
            value(route("elcc", "marginal")
                    .with("rating", marginal.rating)
                    .with("performanceAdjustment", marginal.adjustment));
        } else {
            output.print(
                    terminal(),
                    client().get(route("capacity"), ResourceQueries.Capacity.class),
                    found -> text(
                            "Effective nameplate", found.effectiveNameplate(), found.elccClass(), found.findings()));
        }
        return Exit.DONE;
    }

    private void value(Route route) throws IOException {
        output.print(
                terminal(),
                client().get(route, ResourceQueries.ElccValue.class),
                found -> text(
                        "ELCC (%s)".formatted(found.method()), found.value(), found.elccClass(), found.findings()));
    }

    private Route route(String... tail) {
        return Route.of(
                        Service.REGISTRATION,
                        Stream.concat(Stream.of("resources", resource), Stream.of(tail))
                                .toArray())
                .with("day", day);
    }

    private static Table text(String title, CapacityFigure figure, @Nullable String elccClass, List<Finding> findings) {
        Table text = new Table("l")
                .line("%s: %s  [%s; %s; %s]"
                        .formatted(
                                title,
                                figure.mw() == null ? "not known" : figure.mw() + " MW",
                                figure.rule(),
                                figure.section(),
                                figure.evidence().keyword()));
        figure.working().forEach(step -> text.line("  " + step));
        return text.line("ELCC class: " + requireNonNullElse(elccClass, "none")).findings(findings);
    }
}
