package io.busbar.launcher.query;

import io.busbar.launcher.Exit;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Table;
import io.busbar.platform.Service;
import io.busbar.settlement.parameter.RuleParameterQueries;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "parameters",
        description = "List the rules' dates and settings. Import a parameter,value file to override.")
public final class ParametersCommand extends Subcommand {
    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        List<RuleParameterQueries.RuleSetting> settings =
                client().list(Route.of(Service.SETTLEMENT, "rule-parameters"), RuleParameterQueries.RuleSetting.class);
        output.print(terminal(), settings, ParametersCommand::table);
        return Exit.DONE;
    }

    private static Table table(List<RuleParameterQueries.RuleSetting> settings) {
        Table table = new Table("lllll").heading("Parameter", "Value", "Shipped", "Evidence", "Meaning");
        settings.forEach(setting -> table.row(
                setting.parameter(),
                setting.current(),
                setting.overridden() ? setting.shipped() : "same",
                setting.evidence(),
                setting.meaning()));
        return table;
    }
}
