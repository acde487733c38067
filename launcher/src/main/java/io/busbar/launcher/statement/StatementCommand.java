package io.busbar.launcher.statement;

import io.busbar.kernel.time.DayRange;
import io.busbar.launcher.command.PeriodOptions;
import io.busbar.launcher.command.Subcommand;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "statement", description = "Print what a period comes to.")
public final class StatementCommand extends Subcommand {
    @Mixin
    private final PeriodOptions period = new PeriodOptions();

    @Mixin
    private final StatementPrinter printer = new StatementPrinter();

    @Option(names = "--resource", paramLabel = "ID", description = "Only this resource or facility.")
    private @Nullable String resource;

    @Override
    public Integer call() throws IOException {
        DayRange days = period.days();
        return printer.print(client(), terminal(), days, resource);
    }
}
