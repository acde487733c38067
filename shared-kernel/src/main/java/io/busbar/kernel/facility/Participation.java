package io.busbar.kernel.facility;

import io.busbar.kernel.value.Keyword;

/** The market model under which a resource offers and settles. */
public enum Participation implements Keyword {
    /** Includes storage that is outside the storage model. */
    GENERATOR,
    STORAGE,
    OPEN_LOOP_HYBRID,
    CLOSED_LOOP_HYBRID;

    public boolean hybrid() {
        return this == OPEN_LOOP_HYBRID || this == CLOSED_LOOP_HYBRID;
    }

    /** Whether it may offer negative MW, and its withdrawals are charging energy. */
    public boolean chargesFromGrid() {
        return this == STORAGE || this == OPEN_LOOP_HYBRID;
    }
}
