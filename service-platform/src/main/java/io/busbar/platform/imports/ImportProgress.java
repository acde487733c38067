package io.busbar.platform.imports;

import io.busbar.kernel.value.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * How far an import has come.
 *
 * @param done bytes while receiving and reading, commands while recording; it starts again with each pass over a file
 * @param total in the same unit, where it is known
 */
public record ImportProgress(
        Stage stage, long done, @Nullable Long total) {
    public enum Stage implements Keyword {
        RECEIVING,
        READING,
        RECORDING,
        DONE,
        /** Refused or broken off; the import's own answer says why. */
        FAILED
    }

    /** A negative total is an unknown one. */
    static ImportProgress of(Stage stage, long done, long total) {
        return new ImportProgress(stage, done, total < 0 ? null : total);
    }
}
