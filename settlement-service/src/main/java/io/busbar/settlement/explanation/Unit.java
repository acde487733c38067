package io.busbar.settlement.explanation;

import io.busbar.kernel.value.Keyword;

/** What a figure measures. */
public enum Unit implements Keyword {
    USD(2),
    MWH(3),
    MW(3),
    USD_PER_MWH(6);

    private final int places;

    Unit(int places) {
        this.places = places;
    }

    /** The decimal places to which a statement rounds it. */
    public int places() {
        return places;
    }
}
