package io.busbar.launcher.imports;

import io.busbar.kernel.time.DayRange;
import io.busbar.launcher.Exit;
import io.busbar.launcher.command.PeriodOptions;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.statement.StatementPrinter;
import io.busbar.platform.intake.InputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "settle",
        description = "Import, then print the statement.",
        modelTransformer = ImportOptions.Flags.class)
public final class SettleCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*")
    private List<Path> paths;

    @Mixin
    private final PeriodOptions period = new PeriodOptions();

    @Mixin
    private final StatementPrinter printer = new StatementPrinter();

    @Mixin
    private final ImportOptions options = new ImportOptions();

    @Override
    public Integer call() throws IOException {
        DayRange days = period.days();
        List<InputFile> files = Uploader.find(paths, options.reading(), terminal());
        Uploader uploader = new Uploader(client(), terminal(), options.reading(), options.again(), false);
        return uploader.send(files, report -> terminal().say(ReportText.full(report)))
                ? printer.print(client(), terminal(), days, null)
                : Exit.REFUSED;
    }
}
