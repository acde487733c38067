package io.busbar.platform.intake.series;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Chunks on disk, each pointing to the one before it in its chain, so that memory holds one number for a chain. */
final class SpillFile implements AutoCloseable {
    static final long NONE = -1;

    private static final int HEAD = Long.BYTES + Integer.BYTES;

    private final FileChannel file;
    private final DataOutputStream out;
    private long length;

    SpillFile() throws IOException {
        file = FileChannel.open(
                Files.createTempFile("busbar-", ".values"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
    }

    /** Answers the chain's new end. */
    long append(long chain, Packed chunk) throws IOException {
        long position = length;
        out.writeLong(chain);
        out.writeInt(chunk.size());
        out.write(chunk.content().array(), 0, chunk.size());
        length += HEAD + chunk.size();
        return position;
    }

    /** Oldest first. */
    List<Packed> read(long chain) throws IOException {
        out.flush();
        List<Packed> chunks = new ArrayList<>();
        long position = chain;
        while (position != NONE) {
            ByteBuffer head = ByteBuffer.wrap(bytesAt(position, HEAD));
            chunks.add(0, new Packed(bytesAt(position + HEAD, head.getInt(Long.BYTES))));
            position = head.getLong(0);
        }
        return chunks;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private byte[] bytesAt(long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            if (file.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("a temporary file was cut short");
            }
        }
        return bytes;
    }
}
