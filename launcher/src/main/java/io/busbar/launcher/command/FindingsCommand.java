package io.busbar.launcher.command;

import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.time.DayRange;
import io.busbar.launcher.Exit;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.terminal.Words;
import io.busbar.platform.Service;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "findings", description = "List the warnings of all three services for a period.")
public final class FindingsCommand extends Subcommand {
    @Mixin
    private final PeriodOptions period = new PeriodOptions();

    @Mixin
    private final Output output = new Output();

    @Option(names = "--resource", paramLabel = "ID", description = "Only this resource or facility.")
    private @Nullable String resource;

    @Override
    public Integer call() throws IOException {
        DayRange days = period.days();
        Set<Finding> findings = new TreeSet<>(Finding.ORDER);
        for (Service service : Service.values()) {
            findings.addAll(client().list(
                            Route.of(service, "findings").during(days).with("resource", resource), Finding.class));
        }
        // Registration's findings are of whole facilities, and it gives them all.
        String wanted = resource;
        findings.removeIf(
                finding -> wanted != null && !Facility.idOf(finding.resource()).equals(Facility.idOf(wanted)));
        output.print(
                terminal(),
                findings,
                all -> all.isEmpty()
                        ? "No findings for " + days + "."
                        : all.stream()
                                .map(finding -> Words.wrap(finding.toString()))
                                .collect(Collectors.joining("\n")));
        return Exit.DONE;
    }
}
