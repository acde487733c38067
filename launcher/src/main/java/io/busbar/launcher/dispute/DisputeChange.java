package io.busbar.launcher.dispute;

import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Route;
import io.busbar.settlement.dispute.DisputeReceipt;
import io.busbar.settlement.dispute.DisputeStatus;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that changes a dispute, and then says how it stands. */
abstract class DisputeChange extends OneDispute {
    @Option(names = "--dry-run", description = "Check the request, and store nothing.")
    private boolean dryRun;

    final int send(Route route, Object request) throws IOException {
        return DisputeText.report(
                client().post(route.with("dryRun", dryRun), request, DisputeReceipt.class), client(), terminal());
    }

    @Command(name = "note", description = "Add a note.")
    static final class Note extends DisputeChange {
        @Parameters(index = "1", paramLabel = "TEXT", description = "The note. A bundle includes it.")
        private String note = "";

        @Override
        public Integer call() throws IOException {
            return send(route("notes"), Map.of("note", note));
        }
    }

    @Command(
            name = "propose",
            description = "Say what some inputs should have been. Nothing is corrected until the dispute is accepted.")
    static final class Propose extends DisputeChange {
        @Mixin
        private final ValueOptions values = new ValueOptions();

        @Option(names = "--replace", description = "Drop the values proposed before.")
        private boolean replace;

        @Override
        public Integer call() throws IOException {
            ValueOptions.Request request = values.request();
            if (request.values().isEmpty() && !replace) {
                throw Failure.refused("give --meter, --price or --instruction");
            }
            return send(route("values").with("replace", replace), request);
        }
    }

    abstract static class Move extends DisputeChange {
        private final DisputeStatus status;

        @Option(names = "--note", paramLabel = "TEXT", description = "Such as PJM's reference or reason.")
        private @Nullable String note;

        Move(DisputeStatus status) {
            this.status = status;
        }

        @Override
        public Integer call() throws IOException {
            return send(
                    route("status"), note == null ? Map.of("status", status) : Map.of("status", status, "note", note));
        }
    }

    @Command(name = "submit", description = "Record that you put the dispute to PJM. Busbar sends nothing.")
    static final class Submit extends Move {
        Submit() {
            super(DisputeStatus.SUBMITTED);
        }
    }

    @Command(name = "accept", description = "Record that it succeeded, and record its values as corrections.")
    static final class Accept extends Move {
        Accept() {
            super(DisputeStatus.ACCEPTED);
        }
    }

    @Command(name = "reject", description = "Record that it failed.")
    static final class Reject extends Move {
        Reject() {
            super(DisputeStatus.REJECTED);
        }
    }

    @Command(name = "withdraw", description = "Give it up.")
    static final class Withdraw extends Move {
        Withdraw() {
            super(DisputeStatus.WITHDRAWN);
        }
    }
}
