package io.busbar.launcher.history;

import io.busbar.launcher.Exit;
import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.ExportFormat;
import io.busbar.launcher.command.ExportFormat.Format;
import io.busbar.launcher.command.PeriodOptions;
import io.busbar.launcher.command.Subcommand;
import io.busbar.platform.Service;
import io.busbar.settlement.issuing.IssuedExport;
import io.busbar.settlement.issuing.IssuedStatement;
import io.busbar.settlement.issuing.Standing;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "issued", description = "List the issued versions and whether they still hold, or print one.")
public final class IssuedCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "VERSION", description = "The version to print.")
    private @Nullable Integer version;

    @Mixin
    private final PeriodOptions period = new PeriodOptions();

    @Mixin
    private final OwnerOption owner = new OwnerOption();

    @Mixin
    private final ExportFormat export = new ExportFormat();

    @Override
    public Integer call() throws IOException {
        if (version == null) {
            list();
        } else {
            show(version);
        }
        return Exit.DONE;
    }

    private void list() throws IOException {
        Format format = export.on(terminal());
        if (format == Format.CSV || format == Format.XLSX) {
            throw Failure.refused("name the version to export, as in: issued 2 --format csv");
        }
        Route all = owner.narrow(Route.of(Service.SETTLEMENT, "issued-statements"));
        Route route = period.given() ? all.during(period.days()) : all;
        List<Standing> versions = client().list(route, Standing.class);
        if (format == Format.JSON) {
            terminal().printJson(versions);
        } else {
            terminal().print(IssuedText.list(versions));
        }
    }

    private void show(int number) throws IOException {
        if (period.given()) {
            throw Failure.refused("give a version or a period, not both");
        }
        Format format = export.on(terminal());
        IssuedStatement statement = client().get(
                        owner.narrow(Route.of(Service.SETTLEMENT, "issued-statements", number)), IssuedStatement.class);
        switch (format) {
            case TABLE -> terminal().print(IssuedText.of(statement, false));
            case JSON -> terminal().printJson(statement);
            case CSV -> IssuedExport.csv(statement, terminal().out());
            case XLSX -> IssuedExport.xlsx(statement, terminal().out());
        }
        Standing standing = client().get(
                        owner.narrow(Route.of(Service.SETTLEMENT, "issued-statements", number, "standing")),
                        Standing.class);
        if (standing.status() != Standing.Status.CURRENT) {
            terminal().say("This version is %s.".formatted(IssuedText.describe(standing)));
        }
    }
}
