package io.busbar.registration.capacity;

import io.busbar.kernel.facility.Participation;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.value.Exact;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The class in which a resource's capacity is rated (the rule {@code elcc}).
 *
 * @param name null if no class fits
 * @param doubt why no class fits, or why the one named may not exist
 */
public record ElccClass(@Nullable String name, @Nullable String doubt) {
    private static final List<Exact> DURATIONS = List.of(Exact.of(4), Exact.of(6), Exact.of(8), Exact.of(10));

    /** Empty for non-inverter generation alone, which the rule does not cover. */
    public static Optional<ElccClass> of(Resource resource) {
        if (resource.only(Technology.Kind.NON_INVERTER_GENERATION)) {
            return Optional.empty();
        }
        List<String> generation = resource.components().stream()
                .filter(component -> !component.ofKind(Technology.Kind.STORAGE))
                .map(component -> component.technology().keyword().replace('-', ' '))
                .distinct()
                .toList();
        if (resource.has(Technology.Kind.STORAGE)) {
            return Optional.of(withStorage(resource, generation));
        }
        String name = String.join(" + ", generation);
        return Optional.of(
                new ElccClass(generation.size() == 1 ? name : name + ", as one intermittent resource", null));
    }

    /** The duration class that all its storage shares, if it is on file. */
    static Optional<Exact> durationOf(Resource resource) {
        List<Optional<Exact>> durations = resource.componentsOf(Technology.Kind.STORAGE).stream()
                .map(component -> Optional.ofNullable(component.durationHours()))
                .distinct()
                .toList();
        return durations.size() == 1 ? durations.get(0) : Optional.empty();
    }

    public Optional<Finding> finding(Resource resource, DayRange period) {
        return Optional.ofNullable(doubt).map(text -> Finding.of(Rule.ELCC, resource.id(), period, text));
    }

    private static ElccClass withStorage(Resource resource, List<String> generation) {
        Exact hours = durationOf(resource).orElse(null);
        if (hours == null) {
            return none("its storage has no single durationHours on file");
        }
        if (!DURATIONS.contains(hours)) {
            return none("the storage classes last 4, 6, 8 or 10 hours, not " + hours);
        }
        if (generation.isEmpty()) {
            return new ElccClass(hours + "-hour storage", null);
        }
        if (generation.size() > 1) {
            return none("a hybrid class has one kind of generation, not " + String.join(" and ", generation));
        }
        String name = "%s + %s-hour storage, %s loop"
                .formatted(
                        generation.get(0),
                        hours,
                        resource.participation() == Participation.OPEN_LOOP_HYBRID ? "open" : "closed");
        return new ElccClass(
                name,
                resource.has(Technology.Kind.NON_INVERTER_GENERATION)
                        ? "PJM's texts conflict on whether non-inverter generation with storage has an ELCC class; confirm '%s' with PJM"
                                .formatted(name)
                        : null);
    }

    private static ElccClass none(String reason) {
        return new ElccClass(null, "no ELCC class fits: " + reason);
    }
}
