package io.busbar.launcher.faults;

import static java.util.Objects.requireNonNull;

import io.busbar.launcher.testing.Program;
import io.busbar.platform.testing.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** {@code busbar serve} on one data folder, through kills and restarts. Closing it leaves no process behind. */
final class Server implements AutoCloseable {
    private final Launch launch;
    private final Path data;
    private @Nullable Program program;

    Server(Launch launch, Path data) {
        this.launch = launch;
        this.data = data;
    }

    /** Starts it, unless it runs. */
    Server up() throws IOException {
        if (program == null) {
            program = launch.start("--data", data, "serve", "--port", "0");
            program.awaitMessage("is serving at");
        }
        return this;
    }

    Api api() throws IOException {
        return new Api(
                Files.readString(data.resolve("server-url")).strip(),
                Files.readString(data.resolve("admin-token")).strip());
    }

    Postgres postgres() {
        return new Postgres(data);
    }

    void kill() {
        requireNonNull(program).kill();
        program = null;
    }

    void stop() {
        if (program != null) {
            program.close();
            program = null;
        }
    }

    @Override
    public void close() {
        stop();
        postgres().kill();
    }
}
