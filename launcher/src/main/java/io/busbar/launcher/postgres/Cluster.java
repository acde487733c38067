package io.busbar.launcher.postgres;

import io.busbar.launcher.Build;
import io.busbar.launcher.Failure;
import io.busbar.launcher.local.DataFolder;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.springframework.util.FileSystemUtils;

/** PostgreSQL's files in a data folder. */
final class Cluster {
    private static final String STAGING = "postgres.new-";
    private static final int MEGABYTES_NEEDED = 64;

    private Cluster() {}

    /** Makes them on first use, and refuses those that this release's server must not touch. */
    static void prepare(DataFolder folder, PostgresTools tools) throws IOException {
        if (!Files.exists(folder.cluster())) {
            create(folder, tools);
        }
        requireSameMajorVersion(folder);
        // PostgreSQL refuses a folder that others may read, as a copy often is.
        PosixFileAttributeView posix = Files.getFileAttributeView(folder.cluster(), PosixFileAttributeView.class);
        if (posix != null) {
            posix.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** Under a new name first: a crash leaves no half-made cluster, and an initdb that outlived it spoils no other. */
    private static void create(DataFolder folder, PostgresTools tools) throws IOException {
        discardStaging(folder);
        if (folder.freeMegabytes() < MEGABYTES_NEEDED) {
            throw Failure.refused("the disk of %s is too full for a new database, which needs %d MB and has %d"
                    .formatted(folder.root(), MEGABYTES_NEEDED, folder.freeMegabytes()));
        }
        Path staging = folder.root().resolve(STAGING + UUID.randomUUID());
        folder.databasePassword();
        PostgresTools.Result result = tools.run(
                "initdb",
                "--pgdata=" + staging,
                "--username=" + EmbeddedDatabase.USER,
                "--pwfile=" + folder.databasePasswordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums");
        if (!result.succeeded()) {
            throw Failure.fault("cannot create a database in %s:\n%s".formatted(folder.root(), result.output()));
        }
        Files.move(staging, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
        discardStaging(folder);
    }

    @SuppressWarnings("EmptyCatch")
    private static void discardStaging(DataFolder folder) {
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder.root(), STAGING + "*")) {
            for (Path leftover : leftovers) {
                FileSystemUtils.deleteRecursively(leftover);
            }
        } catch (IOException stillBeingWritten) {
            // It only takes up room.
        }
    }

    private static void requireSameMajorVersion(DataFolder folder) throws IOException {
        String found = Files.readString(folder.cluster().resolve("PG_VERSION")).strip();
        if (!Build.POSTGRES_VERSION.startsWith(found + ".")) {
            throw Failure.refused(("%s holds PostgreSQL %s data and this release has %s; it is left as it is. Export it"
                            + " with the release that made it, and restore it with this one")
                    .formatted(folder.root(), found, Build.POSTGRES_VERSION));
        }
    }
}
