package io.busbar.launcher.local;

import static java.util.Objects.requireNonNullElse;

import io.busbar.launcher.Failure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folder that {@code --data} names: the embedded database, its secrets and logs. Only its owner can read it. */
public final class DataFolder {
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");
    /** PostgreSQL takes room for its write-ahead log 16 MB at a time, and gives back what it cannot fill. */
    private static final int NEARLY_FULL_MEGABYTES = 32;

    private final Path root;
    private final @Nullable Object identity;

    private DataFolder(Path root) throws IOException {
        this.root = root;
        this.identity = identity();
    }

    /** Makes the folder on first use. */
    public static DataFolder open(Path path) {
        try {
            Files.createDirectories(path, ownerOnly("rwx------"));
            return new DataFolder(path.toRealPath());
        } catch (IOException e) {
            String reason = e instanceof FileSystemException named ? named.getReason() : null;
            throw Failure.refused("%s cannot be the data folder: %s"
                    .formatted(path, requireNonNullElse(reason, "it is not a folder that you may write to")));
        }
    }

    public Path root() {
        return root;
    }

    /** Whether its path still leads to the folder that was opened, and not to nothing or to a new one. */
    public boolean inPlace() {
        try {
            return Objects.equals(identity, identity());
        } catch (IOException e) {
            return false;
        }
    }

    public long freeMegabytes() {
        return root.toFile().getUsableSpace() >> 20;
    }

    /** The likely cause of a fault, whatever form it took. */
    public Optional<String> fullDisk() {
        return inPlace() && freeMegabytes() < NEARLY_FULL_MEGABYTES
                ? Optional.of(
                        "The disk of %s is full. Nothing that was stored is lost: make room, and run the same command again."
                                .formatted(root))
                : Optional.empty();
    }

    public Path cluster() {
        return root.resolve("postgres");
    }

    public Path logFile() {
        return root.resolve("busbar.log");
    }

    public Path databasePasswordFile() {
        return root.resolve("database-password");
    }

    public String databasePassword() throws IOException {
        if (Files.exists(cluster()) && !Files.exists(databasePasswordFile())) {
            throw Failure.refused(
                    "%s is missing, and the database cannot be opened without it".formatted(databasePasswordFile()));
        }
        return secret(databasePasswordFile());
    }

    public Path administratorTokenFile() {
        return root.resolve("admin-token");
    }

    public String administratorToken() throws IOException {
        return secret(administratorTokenFile());
    }

    /** Takes the folder for this process until the channel closes or the process dies; empty if another has it. */
    public Optional<FileChannel> tryLock() throws IOException {
        FileChannel channel =
                FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        withdrawServer();
        return Optional.of(channel);
    }

    /** Where the server that holds the folder takes other commands, if it does. */
    public Optional<String> announcedServer() {
        try {
            return Optional.of(Files.readString(root.resolve("server-url")).strip());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void announceServer(String url) throws IOException {
        write(root.resolve("server-url"), url);
    }

    void withdrawServer() throws IOException {
        if (inPlace()) {
            Files.deleteIfExists(root.resolve("server-url"));
        }
    }

    private @Nullable Object identity() throws IOException {
        return Files.readAttributes(root, BasicFileAttributes.class).fileKey();
    }

    private String secret(Path file) throws IOException {
        if (!Files.exists(file)) {
            byte[] random = new byte[32];
            new SecureRandom().nextBytes(random);
            write(file, HexFormat.of().formatHex(random));
        }
        return Files.readString(file).strip();
    }

    /** Whole and on disk, or not at all. */
    private void write(Path file, String text) throws IOException {
        Path staging = Files.createTempFile(root, "writing", "", ownerOnly("rw-------"));
        try {
            Files.writeString(staging, text + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(staging, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(staging);
        }
    }

    private static FileAttribute<?>[] ownerOnly(String permissions) {
        return POSIX
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }
}
