package io.busbar.launcher.imports;

import io.busbar.kernel.time.DayRange;
import io.busbar.launcher.client.Client;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.terminal.Terminal;
import io.busbar.platform.Service;
import io.busbar.settlement.dispute.DisputeReceipt;
import io.busbar.settlement.dispute.DisputeRequest;
import io.busbar.settlement.issuing.Issuances;
import io.busbar.settlement.issuing.Standing;
import java.io.IOException;
import java.util.Map;

/** The first half of {@code examples/story}, so that every page of the demo's console has something to show. */
public final class ExampleStory {
    private static final int BALANCING_OPERATING_RESERVE_LINE = 2375;

    private ExampleStory() {}

    /** Whether it was played. Once anything is issued, the folder is the user's to carry on with. */
    public static boolean play(Client client, Terminal terminal) throws IOException {
        Route statements = Route.of(Service.SETTLEMENT, "issued-statements");
        if (!client.list(statements, Standing.class).isEmpty()) {
            return false;
        }
        terminal.say("");
        Route february = statements.during(DayRange.of(ExampleFleet.MONTH));
        client.post(february, Map.of(), Issuances.class);
        ExampleFleet.load(client, terminal, "examples/story/corrections/", "*.csv");
        client.post(february, Map.of(), Issuances.class);
        ExampleFleet.load(client, terminal, "examples/story/bills/", "*" + ExampleFleet.MONTH + ".csv");
        client.post(
                Route.of(Service.SETTLEMENT, "disputes"),
                new DisputeRequest(
                        null,
                        null,
                        "No lost opportunity was paid for the reduction of SUNRIDGE on February 5",
                        null,
                        new DisputeRequest.BillLine(ExampleFleet.MONTH, BALANCING_OPERATING_RESERVE_LINE, null)),
                DisputeReceipt.class);
        return true;
    }
}
