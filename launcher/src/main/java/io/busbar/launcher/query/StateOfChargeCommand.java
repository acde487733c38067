package io.busbar.launcher.query;

import io.busbar.dispatch.charge.StateOfCharge;
import io.busbar.launcher.terminal.Table;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "state-of-charge",
        description = "Project a day's schedule, and flag hours that the storage cannot hold.")
public final class StateOfChargeCommand extends DispatchDayCommand {
    @Option(
            names = "--start-mwh",
            paramLabel = "MWH",
            description = "What is in store at midnight. Default: by telemetry.")
    private @Nullable String startMwh;

    @Override
    public Integer call() throws IOException {
        return show(
                route("state-of-charge").with("startMwh", startMwh), StateOfCharge.class, StateOfChargeCommand::table);
    }

    private static Table table(StateOfCharge charge) {
        Table table = new Table("lrrrrl")
                .line("%s MWh of storage; at midnight it holds %s."
                        .formatted(
                                charge.capacityMwh(),
                                charge.startMwh() == null ? "an unknown amount" : charge.startMwh() + " MWh"))
                .heading("Hour", "Least MW", "Most MW", "Low MWh", "High MWh", "Cannot hold");
        charge.hours()
                .forEach(hour -> table.row(
                        hour.clock(), hour.leastMw(), hour.mostMw(), hour.lowMwh(), hour.highMwh(), hour.breach()));
        return table.findings(charge.findings());
    }
}
