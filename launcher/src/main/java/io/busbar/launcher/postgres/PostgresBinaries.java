package io.busbar.launcher.postgres;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.busbar.launcher.Build;
import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.util.FileSystemUtils;

/** PostgreSQL's programs, unpacked once from Zonky's archive into the user's cache. */
final class PostgresBinaries {
    private PostgresBinaries() {}

    /** The folder of {@code initdb} and {@code pg_ctl}. It lies under {@code fallback} if the user has no home. */
    static Path locate(Path fallback) throws IOException {
        Path home = Path.of(requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        Path cache = Files.isWritable(home) ? home.resolve(".cache/busbar") : fallback;
        Path folder = cache.resolve("postgres-" + Build.POSTGRES_VERSION + "-" + System.getProperty("os.arch"));
        if (!Files.isDirectory(folder)) {
            Path staging = Files.createTempDirectory(Files.createDirectories(cache), "unpacking");
            try {
                unpack(staging);
                Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException e) {
                // Another command may have unpacked the same just now.
                if (!Files.isDirectory(folder)) {
                    throw e;
                }
            } finally {
                FileSystemUtils.deleteRecursively(staging);
            }
        }
        return folder.resolve("bin");
    }

    private static void unpack(Path folder) throws IOException {
        // Logging is not yet set up, and Zonky's chatter would reach the terminal.
        LoggingSystem.get(PostgresBinaries.class.getClassLoader()).setLogLevel("io.zonky", LogLevel.WARN);
        try (InputStream packed = DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system(), architecture());
                TarArchiveInputStream tar =
                        new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(packed)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = entry.resolveIn(folder);
                Files.createDirectories(requireNonNull(target.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(tar, target);
                    target.toFile().setExecutable(true);
                }
            }
        }
    }

    private static String system() {
        String name = System.getProperty("os.name");
        if (name.startsWith("Windows")) {
            return "Windows";
        }
        return name.startsWith("Mac") ? "Darwin" : "Linux";
    }

    private static String architecture() {
        String name = System.getProperty("os.arch");
        return name.equals("amd64") ? "x86_64" : name;
    }
}
