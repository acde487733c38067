package io.busbar.platform.intake.format;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells a listener how many bytes have been read so far. */
public final class CountedStream extends FilterInputStream {
    private final LongConsumer listener;
    private long count;

    public CountedStream(InputStream source, LongConsumer listener) {
        super(source);
        this.listener = listener;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        if (value >= 0) {
            listener.accept(++count);
        }
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        if (read > 0) {
            count += read;
            listener.accept(count);
        }
        return read;
    }
}
