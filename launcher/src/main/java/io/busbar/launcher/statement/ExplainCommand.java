package io.busbar.launcher.statement;

import static java.util.Objects.requireNonNullElse;

import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.Subcommand;
import io.busbar.platform.Service;
import io.busbar.platform.web.Periods;
import io.busbar.settlement.engine.Item;
import io.busbar.settlement.engine.Outcome;
import io.busbar.settlement.statement.Explained;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Show how an amount came about, or why a credit is zero.")
public final class ExplainCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "RESOURCE")
    private String resource;

    @Parameters(index = "1", paramLabel = "DAY", description = "A day, or a month for its month-end items.")
    private String day;

    @Parameters(
            index = "2",
            paramLabel = "ITEM",
            arity = "0..1",
            description = "Such as balancing-energy. Without one, every item in outline.")
    private @Nullable Item item;

    @Option(names = "--depth", paramLabel = "N", description = "Levels to show. Default: all of one item, 1 of all.")
    private @Nullable Integer depth;

    @Mixin
    private final StatementOptions options = new StatementOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        Route route = Route.of(Service.SETTLEMENT, "resources", resource, "explanations", Periods.dayOrMonth(day));
        Explained explained = client().get(options.narrow(route).with("item", item), Explained.class);
        int levels = requireNonNullElse(depth, item == null ? 1 : Integer.MAX_VALUE);
        output.print(terminal(), explained, all -> new ExplanationText(all, levels).render(item));
        return Unsettled.report(
                explained.outcome() instanceof Outcome.Unsettled lacking ? List.of(lacking) : List.of(), terminal());
    }
}
