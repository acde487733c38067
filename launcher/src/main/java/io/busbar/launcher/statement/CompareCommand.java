package io.busbar.launcher.statement;

import io.busbar.kernel.rule.RuleSet;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.PeriodOptions;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Table;
import io.busbar.platform.Service;
import io.busbar.settlement.statement.Comparison;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Show what another rule set would change. Stores nothing.")
public final class CompareCommand extends Subcommand {
    @Mixin
    private final PeriodOptions period = new PeriodOptions();

    @Mixin
    private final StatementOptions options = new StatementOptions();

    @Mixin
    private final Output output = new Output();

    @Option(
            names = "--with",
            paramLabel = "status-quo|tracking",
            description = "The other rule set. Default: tracking.")
    private RuleSet with = RuleSet.TRACKING;

    @Override
    public Integer call() throws IOException {
        Route route = options.narrow(Route.of(Service.SETTLEMENT, "comparison").during(period.days()));
        Comparison comparison = client().get(route.with("with", with), Comparison.class);
        output.print(terminal(), comparison, this::table);
        return Unsettled.report(comparison.unsettled(), terminal());
    }

    private Table table(Comparison comparison) {
        RuleSet rules = comparison.rules();
        Table table = new Table("lllrrr")
                .line("%s at log position %d, in dollars".formatted(comparison.period(), comparison.position()))
                .heading(
                        "Resource",
                        "Line",
                        "Item",
                        rules == null ? "in force" : rules.keyword(),
                        with.keyword(),
                        "Difference");
        comparison
                .rows()
                .forEach(row -> table.row(
                        row.resource(),
                        row.item().pjmLine(),
                        row.item().title(),
                        row.first(),
                        row.second(),
                        row.difference()));
        if (comparison.rows().isEmpty()) {
            table.line("No item differs.");
        }
        return table.rule()
                .row(
                        "",
                        "",
                        "Net to the owner",
                        comparison.first().net(),
                        comparison.second().net(),
                        comparison.netDifference());
    }
}
