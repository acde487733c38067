package io.busbar.launcher.audit;

import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Words;
import io.busbar.platform.Service;
import io.busbar.platform.backup.LogArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fill an empty log from an exported one, whole or not at all.")
public final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A file that export wrote.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw Failure.refused("%s is not a file that you may read".formatted(file));
        }
        return BrokenChain.guard(terminal(), () -> {
            LogArchive.Trailer trailer = client().upload(
                            Route.of(Service.SETTLEMENT, "log", "archive"),
                            out -> Files.copy(file, out),
                            LogArchive.Trailer.class);
            terminal()
                    .print("Restored %s. The last hash is %s"
                            .formatted(Words.count(trailer.events(), "event"), trailer.hash()));
        });
    }
}
