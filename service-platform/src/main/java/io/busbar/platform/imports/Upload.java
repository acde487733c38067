package io.busbar.platform.imports;

import io.busbar.kernel.rule.Problem;
import io.busbar.platform.Scratch;
import io.busbar.platform.Unavailable;
import io.busbar.platform.intake.format.Bytes;
import io.busbar.platform.intake.format.Limits;
import io.busbar.platform.log.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;

/** A file that arrived as a stream, kept on disk, where only this user of the machine can read it, until closed. */
public record Upload(Path path, long size, String sha256) implements AutoCloseable {
    private static final int BUFFER = 1 << 18;

    public static Upload receive(InputStream content) {
        Problem excess = Limits.passed("a file may have %d GB; split it", Limits.FILE_BYTES >> 30);
        Bytes once = () -> content;
        try {
            Path path = Scratch.file(".upload");
            try (OutputStream out = Files.newOutputStream(path)) {
                String sha256 = copy(once.upTo(Limits.FILE_BYTES, excess), out);
                return new Upload(path, Files.size(path), sha256);
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(path);
                throw e;
            }
        } catch (IOException e) {
            throw new Unavailable("the file could not be received and kept for reading: " + e.getMessage());
        }
    }

    /** Answers the SHA-256 of what it copied, in hex. */
    static String copy(Bytes bytes, OutputStream out) throws IOException {
        MessageDigest digest = Sha256.digest();
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = bytes.open()) {
            for (int read = in.readNBytes(buffer, 0, BUFFER); read > 0; read = in.readNBytes(buffer, 0, BUFFER)) {
                digest.update(buffer, 0, read);
                out.write(buffer, 0, read);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
