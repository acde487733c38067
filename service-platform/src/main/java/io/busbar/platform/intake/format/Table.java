package io.busbar.platform.intake.format;

import java.io.IOException;
import java.util.function.Predicate;

/** Lines of cells, which can be read any number of times. */
public interface Table {
    /** How a table's numbers are likely to be written. */
    enum NumberStyle {
        /** With a point, by the format's own rules. */
        TYPED,
        /** With a point, unless the file shows otherwise. */
        USUALLY_POINT,
        /** Either way: semicolons come from places that write a decimal comma. */
        UNKNOWN
    }

    /** Visits each line that is not blank, until the visitor answers false. Refuses a damaged file. */
    void scan(Predicate<Cells> visitor) throws IOException;

    /** For people: {@code CSV, UTF-8, semicolons}. */
    String describe();

    default NumberStyle numbers() {
        return NumberStyle.TYPED;
    }
}
