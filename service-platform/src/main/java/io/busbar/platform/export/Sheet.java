package io.busbar.platform.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.busbar.kernel.value.Keyword;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written out. A {@link BigDecimal} or an integer is a number, null is blank, and all else is text.
 *
 * @param name its tab in a workbook
 */
public record Sheet(String name, List<String> header, List<List<@Nullable Object>> rows) {
    public static final String CSV_TYPE = "text/csv;charset=UTF-8";
    public static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    /** A spreadsheet may also split at a semicolon or a tab, so each of those can begin a cell. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@])");

    public static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    /** In UTF-8. Text that a spreadsheet would evaluate gets an apostrophe before it. */
    public void writeCsv(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(text);
        csv.writeRecord(header);
        rows.forEach(row -> csv.writeRecord(row.stream().map(Sheet::csvCell).toList()));
        text.flush();
    }

    /** Text is stored in string cells, which are never evaluated. */
    public static void writeXlsx(OutputStream out, Sheet... sheets) throws IOException {
        try (Workbook workbook = new Workbook(out, "Busbar", "1.0")) {
            for (Sheet sheet : sheets) {
                sheet.fill(workbook.newWorksheet(sheet.name));
            }
        }
    }

    private void fill(Worksheet sheet) {
        for (int column = 0; column < header.size(); column++) {
            sheet.value(0, column, header.get(column));
        }
        sheet.range(0, 0, 0, header.size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                fill(sheet, row + 1, column, rows.get(row).get(column));
            }
        }
    }

    private static void fill(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
            if (number instanceof BigDecimal decimal && decimal.scale() > 0) {
                sheet.style(row, column)
                        .format("#,##0." + "0".repeat(decimal.scale()))
                        .set();
            }
        } else if (cell != null) {
            sheet.value(row, column, text(cell));
        }
    }

    private static String csvCell(@Nullable Object cell) {
        if (cell instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        } else if (cell instanceof Number) {
            return cell.toString();
        }
        return cell == null ? "" : FORMULA.matcher(text(cell)).replaceAll("$1'");
    }

    private static String text(Object cell) {
        return cell instanceof Keyword keyword ? keyword.keyword() : cell.toString();
    }
}
