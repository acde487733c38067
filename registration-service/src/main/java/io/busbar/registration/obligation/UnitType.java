package io.busbar.registration.obligation;

import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.value.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A row of the reactive capability test table (Manual 14D, Attachment E). */
public enum UnitType implements Keyword {
    FOSSIL_HYDRO_OR_BLACK_START(true, List.of(Output.MAX, Output.MIN)),
    SYNCHRONOUS_CONDENSER(
            true, List.of(Output.NOT_APPLICABLE), "Also for a generator that condenses to give reactive support."),
    NUCLEAR(true, List.of(Output.MAX)),
    WIND_OR_SOLAR(false, List.of(Output.VARIABLE), "At least 90 % of the turbines or inverters must be on line."),
    INVERTER_BASED_STORAGE(
            false, List.of(Output.ZERO, Output.MAX, Output.MIN), "Max is full discharge, and min is full charge."),
    DC_COUPLED_HYBRID(
            false,
            List.of(Output.ZERO, Output.MAX, Output.MIN),
            "Max is full discharge and production.",
            "Min is full charge with no production, or 0 MW net if it cannot charge from the grid."),
    AC_COUPLED_HYBRID(
            false,
            List.of(Output.ZERO, Output.MAX, Output.MIN, Output.MAX_INVERTER_OPERATING_POINT),
            "Zero is the most conservative case at 0 MW net, such as full charge matched by generation.",
            "Max is full discharge and production.",
            "Min is full charge with no production, and is left out if it cannot charge from the grid.",
            "The maximum inverter operating point is full charge with generation as near to full as practicable.");

    /** The real power at which a test is run. */
    public enum Output implements Keyword {
        NOT_APPLICABLE,
        VARIABLE,
        ZERO,
        MAX,
        MIN,
        MAX_INVERTER_OPERATING_POINT
    }

    private final boolean holdsFirstPointForAnHour;
    private final List<Output> outputs;
    private final List<String> notes;

    UnitType(boolean holdsFirstPointForAnHour, List<Output> outputs, String... notes) {
        this.holdsFirstPointForAnHour = holdsFirstPointForAnHour;
        this.outputs = outputs;
        this.notes = List.of(notes);
    }

    static UnitType of(Technology technology) {
        if (technology.wind() || technology.solar()) {
            return WIND_OR_SOLAR;
        }
        if (technology.inverterBased()) {
            return INVERTER_BASED_STORAGE;
        }
        return technology == Technology.NUCLEAR ? NUCLEAR : FOSSIL_HYDRO_OR_BLACK_START;
    }

    /** Lag and lead at each output. */
    List<ReactiveTest.TestPoint> points() {
        List<ReactiveTest.TestPoint> points = new ArrayList<>();
        for (Output output : outputs) {
            for (ReactiveTest.Mvar mvar : ReactiveTest.Mvar.values()) {
                boolean anHour = holdsFirstPointForAnHour && points.isEmpty();
                points.add(new ReactiveTest.TestPoint(
                        output,
                        null,
                        mvar,
                        anHour ? ReactiveTest.Hold.ONE_HOUR : ReactiveTest.Hold.UNTIL_LIMIT_REACHED));
            }
        }
        return List.copyOf(points);
    }

    List<String> notes() {
        return Stream.concat(notes.stream(), Stream.of("PJM may add points if these miss the most restrictive case."))
                .toList();
    }
}
