package io.busbar.platform;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/**
 * Temporary files that even {@code kill -9} does not leave for ever. Each is named after a file that its process keeps
 * locked, so another process can tell when the owner is gone.
 */
public final class Scratch {
    private static final String SUFFIX = ".owner";

    /** The lock lasts for as long as the channel is reachable. */
    private record Claim(Path file, FileChannel lock) {}

    private static @Nullable Claim own;

    private Scratch() {}

    /** An empty file that only this user of the machine can read. The caller deletes it after use. */
    public static Path file(String suffix) throws IOException {
        return Files.createTempFile(prefixOf(claim().file()), suffix);
    }

    public static Path folder() throws IOException {
        return Files.createTempDirectory(prefixOf(claim().file()));
    }

    /** For a process that is about to end: deletes its own files, and those of dead processes. */
    public static synchronized void clear() throws IOException {
        if (own != null) {
            own.lock().close();
            own = null;
        }
        sweep();
    }

    private static synchronized Claim claim() throws IOException {
        if (own == null) {
            sweep();
            Path file = Files.createTempFile("busbar-", SUFFIX);
            own = new Claim(file, FileChannel.open(file, StandardOpenOption.WRITE));
            own.lock().lock();
        }
        return own;
    }

    private static void sweep() throws IOException {
        for (Path claim : named("busbar-*" + SUFFIX)) {
            if (claim.getFileName().toString().matches("busbar-\\d+\\" + SUFFIX)) {
                sweep(claim);
            }
        }
    }

    @SuppressWarnings("EmptyCatch")
    private static void sweep(Path claim) {
        try (FileChannel lock =
                FileChannel.open(claim, StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            if (Files.getOwner(claim).getName().endsWith(System.getProperty("user.name")) && lock.tryLock() != null) {
                for (Path file : named(prefixOf(claim) + "*")) {
                    FileSystemUtils.deleteRecursively(file);
                }
                Files.delete(claim);
            }
        } catch (IOException anotherUsersOrGone) {
            // Not ours to delete.
        }
    }

    private static List<Path> named(String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of(System.getProperty("java.io.tmpdir")), glob)) {
            files.forEach(found::add);
        }
        return found;
    }

    private static String prefixOf(Path claim) {
        return claim.getFileName().toString().replace(SUFFIX, "-");
    }
}
