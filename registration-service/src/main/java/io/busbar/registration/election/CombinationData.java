package io.busbar.registration.election;

import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Component;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The rule {@code combination-data}: what a hybrid with storage must have on file to be in the capacity market. */
public final class CombinationData {
    private CombinationData() {}

    /** The rest of the data is either required of every facility or has a default. */
    public static List<Problem> missing(Facility facility, Classification classification) {
        if (!facility.capacityResource()
                || !facility.mixedTechnology()
                || classification == Classification.CO_LOCATED) {
            return List.of();
        }
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < facility.components().size(); index++) {
            Component component = facility.components().get(index);
            for (String field : lacking(component)) {
                problems.add(Problem.of(
                                Rule.COMBINATION_DATA,
                                "%s has no %s, which a hybrid with storage in the capacity market must have on file"
                                        .formatted(facility.resourceId(component), field))
                        .inColumn("components[%d].%s".formatted(index, field)));
            }
        }
        return problems;
    }

    private static List<String> lacking(Component component) {
        List<String> fields = new ArrayList<>();
        if (component.ofKind(Technology.Kind.STORAGE)) {
            if (component.mwh() == null) {
                fields.add("mwh");
            }
            if (component.durationHours() == null) {
                fields.add("durationHours");
            }
            if (component.roundTripEfficiency() == null) {
                fields.add("roundTripEfficiency");
            }
        }
        return fields;
    }
}
