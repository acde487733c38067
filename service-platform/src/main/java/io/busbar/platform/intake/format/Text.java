package io.busbar.platform.intake.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A file that holds text, in an encoding that the user stated or that it shows itself. */
public record Text(Bytes bytes, @Nullable Charset stated) {
    /** Stands for bytes that could not be decoded. */
    public static final char UNREADABLE = '\uFFFD';

    /** The first characters, for telling one format from another. */
    public String head(int length) throws IOException {
        StringBuilder head = new StringBuilder();
        try (Reader reader = open()) {
            char[] chunk = new char[1024];
            for (int read = reader.read(chunk); read >= 0 && head.length() < length; read = reader.read(chunk)) {
                head.append(chunk, 0, read);
            }
        }
        return head.toString();
    }

    public Reader open() throws IOException {
        return new TextReader(bytes, stated);
    }
}
