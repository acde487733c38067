package io.busbar.platform.intake.format;

import io.busbar.kernel.rule.Problem;
import java.util.Locale;

/** What Busbar will read. Each limit lies well above what real files need. */
public final class Limits {
    /** Of one file, unpacked. */
    public static final long FILE_BYTES = 8L << 30;
    /** How many times its own size a packed file may unpack to, once it is past {@link #SMALL_BYTES}. */
    public static final int PACKING_RATIO = 200;

    public static final int SMALL_BYTES = 64 << 20;
    public static final int ARCHIVE_ENTRIES = 20_000;
    /** A workbook is held in memory, packed, together with its distinct texts. */
    public static final int WORKBOOK_BYTES = 100 << 20;
    /** A JSON document that is read whole, as a facilities file is. */
    public static final int DOCUMENT_BYTES = 16 << 20;

    public static final int LINE_CHARACTERS = 65_536;
    public static final int COLUMNS = 1_000;
    public static final int NAME_CHARACTERS = 200;
    public static final int NESTING = 32;
    public static final int DIGITS = 40;
    /** Of a number's exponent, either way. */
    public static final int EXPONENT = 30;
    /** Of a number's digits before the decimal mark. */
    public static final int WHOLE_DIGITS = 15;

    public static final int ROW_DAYS = 3_660;
    /** Days of one series of one resource or node, summed over a file; also the midnights that its rows cross. */
    public static final int SERIES_DAYS = 1_500_000;
    /** Of one series on one day, repeats and versions included. */
    public static final int DAY_VALUES = 10_000;
    /** Rows that are searched for the header. */
    public static final int TITLE_ROWS = 50;

    private Limits() {}

    public static Problem passed(String format, Object... values) {
        return Problem.of("limit", String.format(Locale.US, format, values));
    }
}
