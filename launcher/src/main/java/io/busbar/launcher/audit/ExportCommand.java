package io.busbar.launcher.audit;

import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Words;
import io.busbar.platform.Service;
import io.busbar.platform.backup.LogArchive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "export", description = "Write the whole log to one compressed file. This is the backup.")
public final class ExportCommand extends Subcommand {
    @Mixin
    private final NewFile file = new NewFile();

    @Override
    public Integer call() throws IOException {
        return BrokenChain.guard(terminal(), () -> {
            LogArchive.Trailer trailer = file.write(this::download);
            terminal()
                    .print("Exported %s to %s. The last hash is %s"
                            .formatted(Words.count(trailer.events(), "event"), file, trailer.hash()));
        });
    }

    /** The file is read back, so that a backup which could not be restored is found out today. */
    private LogArchive.Trailer download(Path staging) throws IOException {
        try (OutputStream out = Files.newOutputStream(staging)) {
            client().download(Route.of(Service.SETTLEMENT, "log", "archive"), out);
        }
        try (InputStream in = Files.newInputStream(staging)) {
            return LogArchive.read(in, event -> {});
        }
    }
}
