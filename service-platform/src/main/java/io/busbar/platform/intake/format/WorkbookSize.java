package io.busbar.platform.intake.format;

import io.busbar.kernel.rule.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Measures what a workbook unpacks to before anything parses it: the sizes that it declares may be untrue. */
final class WorkbookSize {
    private static final int SHEET_RATIO = 50;

    private WorkbookSize() {}

    static void check(byte[] workbook) throws IOException {
        long left = Math.max(Limits.SMALL_BYTES, (long) SHEET_RATIO * workbook.length);
        Problem excess = Limits.passed("the workbook unpacks to more than Busbar will hold; save it as CSV");
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // Only sheets are streamed; the other parts are held in memory.
                long limit = entry.getName().contains("worksheets/") ? left : Math.min(left, Limits.SMALL_BYTES);
                Bytes part = () -> zip.getInputStream(entry);
                try (InputStream in = part.upTo(limit, excess).open()) {
                    left -= in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
    }
}
