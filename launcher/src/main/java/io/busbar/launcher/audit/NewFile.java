package io.busbar.launcher.audit;

import io.busbar.launcher.Failure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command writes. It appears whole or not at all, and only its owner can read it. */
final class NewFile {
    /** Fills a file that is not yet in its place. */
    interface Filler<T> {
        T fill(Path staging) throws IOException;
    }

    @Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path path;

    @Option(names = "--overwrite", description = "Replace the file if there is one.")
    private boolean overwrite;

    <T> T write(Filler<T> filler) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            throw Failure.refused("%s is there already, and is not a plain file".formatted(path));
        } else if (Files.exists(path) && !overwrite) {
            throw Failure.refused("%s is there already; choose another name, or give --overwrite".formatted(path));
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw Failure.refused("there is no folder " + folder);
        }
        Path staging = Files.createTempFile(folder, "busbar", ".partial");
        try {
            T result = filler.fill(staging);
            try (FileChannel written = FileChannel.open(staging, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            if (overwrite) {
                Files.move(staging, path, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.move(staging, path);
            }
            return result;
        } finally {
            Files.deleteIfExists(staging);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
