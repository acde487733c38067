package io.busbar.launcher.query;

import io.busbar.dispatch.mustoffer.MustOffer;
import io.busbar.launcher.terminal.Table;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "must-offer",
        description = "Check a capacity resource's day-ahead offer against its forecast, by hour.")
public final class MustOfferCommand extends DispatchDayCommand {
    @Override
    public Integer call() throws IOException {
        return show(route("must-offer"), MustOffer.class, MustOfferCommand::table);
    }

    private static Table table(MustOffer check) {
        Table table = new Table("llrrrrr").line("Test: " + check.kind().keyword());
        if (!check.hours().isEmpty()) {
            table.heading("Hour", "Status", "Offered MW", "Forecast", "Storage", "Required", "Short");
        }
        check.hours()
                .forEach(hour -> table.row(
                        hour.clock(),
                        hour.status(),
                        hour.offeredMw(),
                        hour.forecastMw(),
                        hour.plannedStorageMw(),
                        hour.requiredMw(),
                        hour.shortfallMw()));
        MustOffer.EnergyTest energy = check.energy();
        if (energy != null) {
            table.line("Over the day: %s MWh offered and %s of losses, against %s forecast: %s."
                    .formatted(
                            energy.offeredMwh(),
                            energy.lossesMwh(),
                            energy.forecastMwh(),
                            energy.met() ? "met" : "not met"));
        }
        return table.findings(check.findings());
    }
}
