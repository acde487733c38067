package io.busbar.launcher.local;

import io.busbar.launcher.Failure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/** The folder that {@code --data} names: the embedded database, its secrets and logs. Only its owner can read it. */
public final class DataFolder {
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private final Path root;

    private DataFolder(Path root) {
        this.root = root;
    }

    /** Makes the folder on first use. */
    public static DataFolder open(Path path) {
        try {
            Files.createDirectories(path, ownerOnly("rwx------"));
            return new DataFolder(path.toRealPath());
        } catch (IOException e) {
            throw Failure.refused(
                    "%s cannot be the data folder: it is not a folder that you may write to".formatted(path));
        }
    }

    public Path root() {
        return root;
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
        Files.deleteIfExists(root.resolve("server-url"));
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
        Files.writeString(staging, text + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(staging, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static FileAttribute<?>[] ownerOnly(String permissions) {
        return POSIX
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }
}
