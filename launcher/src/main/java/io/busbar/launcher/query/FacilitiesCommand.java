package io.busbar.launcher.query;

import io.busbar.kernel.facility.Election;
import io.busbar.kernel.facility.Facility;
import io.busbar.launcher.Exit;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Table;
import io.busbar.platform.Service;
import io.busbar.registration.facility.FacilityDay;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "facilities", description = "List the facilities, with their classification and resources on a day.")
public final class FacilitiesCommand extends Subcommand {
    @Option(names = "--day", paramLabel = "DAY", description = "Default: today.")
    private @Nullable LocalDate day;

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        Route route = Route.of(Service.REGISTRATION, "facilities").with("day", day);
        output.print(terminal(), client().list(route, FacilityDay.class), FacilitiesCommand::table);
        return Exit.DONE;
    }

    private static Object table(List<FacilityDay> facilities) {
        Table table = new Table("llrrlll").heading("Facility", "Owner", "Node", "MW", "Status", "Elected", "Resources");
        for (FacilityDay entry : facilities) {
            Facility facility = entry.facility();
            Election election = entry.election();
            table.row(
                    facility.id(),
                    facility.owner(),
                    facility.pnodeId(),
                    facility.maxOutputMw(),
                    entry.status(),
                    election == null ? null : election.classification(),
                    entry.resources().stream()
                            .map(resource -> "%s (%s)"
                                    .formatted(
                                            resource.id(),
                                            resource.participation().keyword()))
                            .collect(Collectors.joining(", ")));
        }
        return facilities.isEmpty() ? "No facility is registered. Import a facilities file first." : table;
    }
}
