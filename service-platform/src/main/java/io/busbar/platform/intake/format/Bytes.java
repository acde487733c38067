package io.busbar.platform.intake.format;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file's content, which can be read any number of times. */
@FunctionalInterface
public interface Bytes {
    InputStream open() throws IOException;

    static Bytes of(Path file) {
        return () -> Files.newInputStream(file);
    }

    static Bytes of(byte[] content) {
        return () -> new ByteArrayInputStream(content);
    }

    default byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    /** The same, but a reader that gets past {@code limit} bytes meets a refusal with this problem. */
    default Bytes upTo(long limit, Problem excess) {
        return () -> new CountedStream(open(), count -> {
            if (count > limit) {
                throw Refusal.of(excess);
            }
        });
    }
}
