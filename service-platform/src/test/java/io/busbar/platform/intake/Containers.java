package io.busbar.platform.intake;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Packs samples as archives and workbooks. */
final class Containers {
    private Containers() {}

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry stored = new ZipEntry(entry.getKey());
                stored.setTime(0);
                out.putNextEntry(stored);
                out.write(entry.getValue());
            }
        }
        return packed.toByteArray();
    }

    static Map<String, byte[]> unzip(byte[] archive) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(archive).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    /** With a sheet of notes, then the same rows on each named sheet. Times become true date cells. */
    static byte[] workbook(List<List<Object>> rows, String... sheets) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(packed, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Prepared by the analyst");
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        put(sheet, row, column, rows.get(row).get(column));
                    }
                }
            }
        }
        return packed.toByteArray();
    }

    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            sheet.style(row, column).format("m/d/yyyy h:mm").set();
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
            sheet.style(row, column).format("0.00 \"MWh\";[Red]-0.00").set();
        } else {
            sheet.value(row, column, cell.toString());
        }
    }
}
