package io.busbar.launcher.audit;

import io.busbar.kernel.time.DayRange;
import io.busbar.launcher.Exit;
import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.PeriodOptions;
import io.busbar.launcher.command.Subcommand;
import io.busbar.platform.Service;
import io.busbar.platform.trail.TrailEntry;
import io.busbar.platform.web.Paging;
import io.busbar.platform.web.Periods;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "audit", description = "Show who changed what, with old and new values, in log order.")
public final class AuditCommand extends Subcommand {
    private record TrailPage(
            List<TrailEntry> items, @Nullable Integer next) {}

    @Option(names = "--resource", paramLabel = "ID", description = "Only this resource or facility.")
    private @Nullable String resource;

    @Option(names = "--node", paramLabel = "PNODE", description = "Only this node's prices; with --resource, both.")
    private @Nullable Long node;

    @Option(names = "--day", paramLabel = "DAY", description = "Only what touches this operating day.")
    private @Nullable String day;

    @Mixin
    private final PeriodOptions period = new PeriodOptions();

    @Option(names = "--user", paramLabel = "NAME", description = "Only what this user recorded.")
    private @Nullable String user;

    @Option(names = "--file", paramLabel = "NAME", description = "Only what came from a file of this name.")
    private @Nullable String file;

    @Option(names = "--type", paramLabel = "TYPE", description = "Only this type of event, such as prices-recorded.")
    private @Nullable String type;

    @Option(names = "--after", paramLabel = "POSITION", description = "Only events after this one.")
    private long after;

    @Option(names = "--limit", paramLabel = "N", description = "At most this many events. Default: 50.")
    private int limit = 50;

    @Option(names = "--full", description = "Show every value of an event, and not just the first few.")
    private boolean full;

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        if (day != null && period.given()) {
            throw Failure.refused("give --day or a period, not both");
        }
        DayRange days = day != null ? Periods.parse(null, day, day) : period.given() ? period.days() : null;
        Paging paging = new Paging(0, limit);
        // Two services may hold the same event. The first of all are among the first of each.
        NavigableMap<Long, TrailEntry> merged = new TreeMap<>();
        boolean more = false;
        for (Service service : Service.values()) {
            TrailPage page = client().get(route(service, days, paging), TrailPage.class);
            page.items().forEach(entry -> merged.put(entry.position(), entry));
            more |= page.next() != null;
        }
        List<TrailEntry> shown = paging.of(List.copyOf(merged.values())).items();
        output.print(terminal(), shown, entries -> new TrailText(full).of(entries));
        if (more || merged.size() > limit) {
            terminal()
                    .say("There are more: add --after "
                            + shown.get(shown.size() - 1).position());
        }
        return Exit.DONE;
    }

    private Route route(Service service, @Nullable DayRange days, Paging paging) {
        Route route = Route.of(service, "audit")
                .with("resource", resource)
                .with("node", node)
                .with("user", user)
                .with("file", file)
                .with("type", type)
                .with("after", after)
                .with("limit", paging.limit());
        return days == null ? route : route.during(days);
    }
}
