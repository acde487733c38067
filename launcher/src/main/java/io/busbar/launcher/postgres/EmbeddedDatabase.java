package io.busbar.launcher.postgres;

import io.busbar.launcher.Build;
import io.busbar.launcher.Failure;
import io.busbar.launcher.local.DataFolder;
import io.busbar.platform.DaemonThreads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * A PostgreSQL server on a data folder whose lock the caller holds.
 *
 * <p>Zonky supplies the binaries but not the start-up: its own turns off fsync, trusts every local user, and attaches
 * to whatever server a crash left behind.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    public static final String USER = "busbar";
    private static final String SETTINGS = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on"
            + " -c synchronous_commit=on -c full_page_writes=on -c log_checkpoints=off -p ";
    private static final Duration START_PATIENCE = Duration.ofSeconds(5);

    private final DataFolder folder;
    private final Path cluster;
    private final PostgresTools tools;
    private final int port;
    private final ScheduledExecutorService watchdog =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("postgres-watchdog"));
    private boolean closed;

    private EmbeddedDatabase(DataFolder folder) throws IOException {
        this.folder = folder;
        this.cluster = folder.cluster();
        this.tools = new PostgresTools(PostgresBinaries.locate(folder.root()));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.port = free.getLocalPort();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // revive() lets nothing escape.
    public static EmbeddedDatabase start(DataFolder folder) throws IOException {
        EmbeddedDatabase database = new EmbeddedDatabase(folder);
        if (!Files.exists(database.cluster)) {
            database.create();
        }
        database.requireSameMajorVersion();
        // The folder's lock is ours, so a server that still runs on it has lost its owner.
        database.stopServer();
        database.startServer();
        database.watchdog.scheduleWithFixedDelay(database::revive, 1, 1, TimeUnit.SECONDS);
        return database;
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:%d/postgres".formatted(port);
    }

    @Override
    public synchronized void close() {
        closed = true;
        watchdog.shutdown();
        stopServer();
    }

    /** Made under another name first, so that a crash leaves no half-made cluster. */
    private void create() throws IOException {
        Path staging = cluster.resolveSibling("postgres.new");
        FileSystemUtils.deleteRecursively(staging);
        folder.databasePassword();
        PostgresTools.Result result = tools.run(
                "initdb",
                "--pgdata=" + staging,
                "--username=" + USER,
                "--pwfile=" + folder.databasePasswordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums");
        if (!result.succeeded()) {
            throw Failure.fault("cannot create a database in %s:\n%s".formatted(folder.root(), result.output()));
        }
        Files.move(staging, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private void requireSameMajorVersion() throws IOException {
        String found = Files.readString(cluster.resolve("PG_VERSION")).strip();
        if (!Build.POSTGRES_VERSION.startsWith(found + ".")) {
            throw Failure.refused(("%s holds PostgreSQL %s data and this release has %s; it is left as it is. Export it"
                            + " with the release that made it, and restore it with this one")
                    .formatted(folder.root(), found, Build.POSTGRES_VERSION));
        }
    }

    /** Tries for a while, since the children of a killed server take a moment to leave. */
    private void startServer() throws IOException {
        Path log = folder.root().resolve("postgres.log");
        Instant deadline = Instant.now().plus(START_PATIENCE);
        PostgresTools.Result result;
        do {
            if (postmaster().isEmpty()) {
                // Its process id may belong to some other program by now.
                Files.deleteIfExists(cluster.resolve("postmaster.pid"));
            }
            result = tools.run(
                    "pg_ctl",
                    "start",
                    "--wait",
                    "--timeout=600",
                    "--pgdata=" + cluster,
                    "--log=" + log,
                    "--options=" + SETTINGS + port);
        } while (!result.succeeded() && Instant.now().isBefore(deadline));
        if (!result.succeeded()) {
            throw Failure.fault(
                    Files.getFileStore(cluster).getUsableSpace() < 32 << 20
                            ? "PostgreSQL cannot start: the disk of %s is full".formatted(folder.root())
                            : "PostgreSQL did not start; %s says why".formatted(log));
        }
    }

    private void stopServer() {
        if (postmaster().isPresent()) {
            tools.run("pg_ctl", "stop", "--wait", "--timeout=600", "--mode=fast", "--pgdata=" + cluster);
        }
    }

    private synchronized void revive() {
        if (!closed && postmaster().isEmpty()) {
            try {
                startServer();
            } catch (IOException | RuntimeException e) {
                LoggerFactory.getLogger(EmbeddedDatabase.class).error("PostgreSQL is down: {}", e.getMessage());
            }
        }
    }

    /** The process that {@code postmaster.pid} names, if it is alive and is the server of this very folder. */
    private Optional<ProcessHandle> postmaster() {
        try (Stream<String> lines = Files.lines(cluster.resolve("postmaster.pid"))) {
            return lines.findFirst()
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid.strip())))
                    .filter(process -> process.info()
                            .commandLine()
                            .or(() -> process.info().command())
                            .filter(this::serves)
                            .isPresent());
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Windows tells only the program, not its arguments. */
    private boolean serves(String commandLine) {
        return commandLine.contains("postgres -D " + cluster + " ") || commandLine.endsWith("postgres.exe");
    }
}
