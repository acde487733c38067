package io.busbar.kernel.facility;

import io.busbar.kernel.value.Exact;
import org.jspecify.annotations.Nullable;

/**
 * One technology's plant within a facility.
 *
 * @param mwh a storage component's capacity
 * @param durationHours a storage component's duration class
 * @param shareMw its share of the facility's maximum output when co-located, if not proportional to its MW
 * @param installedCapacityMw a non-inverter component's owned installed capacity, committed and available
 */
public record Component(
        String id,
        Technology technology,
        Exact mw,
        @Nullable Exact mwh,
        @Nullable Exact durationHours,
        @Nullable Exact roundTripEfficiency,
        @Nullable Exact shareMw,
        @Nullable Exact installedCapacityMw) {

    public boolean ofKind(Technology.Kind kind) {
        return technology.kind() == kind;
    }
}
