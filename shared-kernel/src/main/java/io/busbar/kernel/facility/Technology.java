package io.busbar.kernel.facility;

import io.busbar.kernel.value.Keyword;

/** What a component is. */
public enum Technology implements Keyword {
    FIXED_SOLAR(Kind.INTERMITTENT, true),
    TRACKING_SOLAR(Kind.INTERMITTENT, true),
    ONSHORE_WIND(Kind.INTERMITTENT, true),
    OFFSHORE_WIND(Kind.INTERMITTENT, true),
    RUN_OF_RIVER(Kind.INTERMITTENT, false),
    BATTERY(Kind.STORAGE, true),
    FLYWHEEL(Kind.STORAGE, true),
    PUMPED_HYDRO(Kind.STORAGE, false),
    COMBUSTION_TURBINE(Kind.NON_INVERTER_GENERATION, false),
    COMBINED_CYCLE(Kind.NON_INVERTER_GENERATION, false),
    RECIPROCATING_ENGINE(Kind.NON_INVERTER_GENERATION, false),
    STEAM(Kind.NON_INVERTER_GENERATION, false),
    NUCLEAR(Kind.NON_INVERTER_GENERATION, false);

    public enum Kind {
        INTERMITTENT,
        STORAGE,
        NON_INVERTER_GENERATION
    }

    private final Kind kind;
    private final boolean inverterBased;

    Technology(Kind kind, boolean inverterBased) {
        this.kind = kind;
        this.inverterBased = inverterBased;
    }

    public Kind kind() {
        return kind;
    }

    public boolean inverterBased() {
        return inverterBased;
    }

    public boolean solar() {
        return this == FIXED_SOLAR || this == TRACKING_SOLAR;
    }

    public boolean wind() {
        return this == ONSHORE_WIND || this == OFFSHORE_WIND;
    }
}
