package io.busbar.launcher.audit;

import io.busbar.launcher.Exit;
import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.client.Target;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.terminal.Table;
import io.busbar.launcher.terminal.Terminal;
import io.busbar.launcher.terminal.Words;
import io.busbar.platform.Service;
import io.busbar.platform.audit.Checkpoint;
import io.busbar.platform.audit.Verification;
import io.busbar.platform.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Has the settlement service, which can recompute statements, verify the log, and prints what it found. */
record LogVerification(Terminal terminal, Target target, Output output) {
    int run(@Nullable Path checkpointFile) throws IOException {
        Checkpoint checkpoint = checkpointFile == null ? null : read(checkpointFile);
        Verification result = target.client(terminal)
                .post(
                        Route.of(Service.SETTLEMENT, "log", "verification"),
                        checkpoint == null ? Map.of() : Map.of("checkpoint", checkpoint),
                        Verification.class);
        output.print(terminal, result, found -> describe(found, checkpoint));
        return result.intact() ? Exit.DONE : Exit.VERIFICATION_FAILED;
    }

    static Checkpoint read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Json.MAPPER.readValue(in, Checkpoint.class);
        } catch (JacksonException e) {
            throw Failure.refused("%s is not a checkpoint as the command 'checkpoint' writes it".formatted(file));
        }
    }

    private static String describe(Verification result, @Nullable Checkpoint checkpoint) {
        if (result.tampering() != null) {
            return "FAILED: %s.\nNothing that rests on the log was checked."
                    .formatted(result.tampering().message());
        }
        Table table = new Table("lll").row("hash chain", Words.count(result.events(), "event"), "ok");
        if (checkpoint != null) {
            table.row("checkpoint", "at event " + checkpoint.last().position(), "ok");
        }
        for (Verification.Check check : result.checks()) {
            table.row(
                    check.name(), check.checked() + " checked", check.failures().isEmpty() ? "ok" : "FAILED");
            check.failures().forEach(failure -> table.line("  " + failure));
        }
        table.line(result.intact() ? "Verified. The last hash is " + result.hash() : "FAILED.");
        if (result.intact() && checkpoint == null) {
            table.line("Only --checkpoint can show that the log was not cut off or rewritten as a whole.");
        }
        return table.toString();
    }
}
