package io.busbar.launcher.audit;

import static java.util.Objects.requireNonNullElse;

import io.busbar.launcher.Exit;
import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Subcommand;
import io.busbar.platform.Service;
import io.busbar.platform.projection.ProjectionStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "rebuild", description = "Empty the services' tables and fill them again from the log.")
public final class RebuildCommand extends Subcommand {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @Parameters(
            paramLabel = "NAME",
            description = "A service, or one projection such as settlement/event-index. Default: all.")
    private List<String> names = List.of();

    @Override
    public Integer call() throws IOException {
        List<ProjectionStatus> begun = new ArrayList<>();
        for (ProjectionStatus chosen : chosen()) {
            begun.add(client().post(
                            Route.of(chosen.service(), "projections", chosen.name(), "rebuild"),
                            Map.of(),
                            ProjectionStatus.class));
        }
        for (ProjectionStatus status : begun) {
            follow(status);
            terminal().progress("");
            terminal().print("Rebuilt %s, up to event %d.".formatted(label(status), status.target()));
        }
        return Exit.DONE;
    }

    /** Asks only the services that are named, as the others may be down. */
    private List<ProjectionStatus> chosen() throws IOException {
        List<ProjectionStatus> known = new ArrayList<>();
        for (Service service : Service.values()) {
            if (names.isEmpty() || names.stream().anyMatch(name -> name.startsWith(service.keyword()))) {
                known.addAll(client().list(Route.of(service, "projections"), ProjectionStatus.class));
            }
        }
        for (String name : names) {
            if (known.stream().noneMatch(status -> goesBy(status, name))) {
                Stream<String> choices = Stream.concat(
                        Stream.of(Service.values()).map(Service::keyword),
                        known.stream().map(RebuildCommand::label));
                throw Failure.refused(
                        "'%s' must be one of: %s".formatted(name, choices.collect(Collectors.joining(", "))));
            }
        }
        return known.stream()
                .filter(status -> names.isEmpty() || names.stream().anyMatch(name -> goesBy(status, name)))
                .toList();
    }

    private void follow(ProjectionStatus begun) throws IOException {
        ProjectionStatus status = begun;
        long lastMoved = System.nanoTime();
        while (status.position() < begun.target()) {
            if (status.fault() != null || System.nanoTime() - lastMoved > PATIENCE.toNanos()) {
                throw Failure.fault("%s is stuck %s"
                        .formatted(
                                label(status), requireNonNullElse(status.fault(), "after event " + status.position())));
            }
            terminal().progress("%s: event %d of %d".formatted(label(status), status.position(), begun.target()));
            LockSupport.parkNanos(POLL.toNanos());
            long before = status.position();
            status = client().get(Route.of(begun.service(), "projections", begun.name()), ProjectionStatus.class);
            lastMoved = status.position() == before ? lastMoved : System.nanoTime();
        }
    }

    private static boolean goesBy(ProjectionStatus status, String name) {
        return name.equals(status.service().keyword()) || name.equals(label(status));
    }

    private static String label(ProjectionStatus status) {
        return status.service().keyword() + "/" + status.name();
    }
}
