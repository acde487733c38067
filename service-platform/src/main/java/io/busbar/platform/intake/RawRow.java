package io.busbar.platform.intake;

import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.intake.format.Cells;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** One line of a file with no header, read by position. Columns count from 1, as in a spreadsheet. */
public final class RawRow {
    private final RowSource source;
    private final Cells cells;

    RawRow(RowSource source, Cells cells) {
        this.source = source;
        this.cells = cells;
    }

    public int line() {
        return cells.line();
    }

    /** Every cell, without surrounding space. */
    public List<String> cells() {
        return cells.all();
    }

    /** Empty for a column that the line does not reach. */
    public String text(int column) {
        return cells.get(column - 1);
    }

    public Exact number(int column) {
        return read(column, source.numbers::parse);
    }

    public LocalDate date(int column) {
        return read(column, source.dates::date);
    }

    private <T> T read(int column, Function<String, T> parser) {
        try {
            return parser.apply(text(column));
        } catch (Refusal refusal) {
            throw Row.inColumn(refusal, Integer.toString(column));
        }
    }
}
