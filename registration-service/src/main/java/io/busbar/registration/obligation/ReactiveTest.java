package io.busbar.registration.obligation;

import io.busbar.kernel.facility.Component;
import io.busbar.kernel.facility.Coupling;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;
import io.busbar.registration.election.Eligibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reactive capability test of some components (Manual 14D, Attachment E).
 *
 * @param components empty for a row of the bare {@link #table}
 */
public record ReactiveTest(
        UnitType unitType, List<String> components, List<TestPoint> points, List<String> notes, Evidence evidence) {

    /** One test. It has {@code mw} only where the table fixes the net MW of a point that would otherwise vary. */
    public record TestPoint(
            UnitType.Output output, @Nullable Exact mw, Mvar mvar, Hold duration) {}

    public enum Mvar implements Keyword {
        MAX_LAG,
        MAX_LEAD
    }

    public enum Hold implements Keyword {
        ONE_HOUR,
        UNTIL_LIMIT_REACHED
    }

    /** Every unit type, as PJM lists them. */
    public static List<ReactiveTest> table() {
        return Stream.of(UnitType.values())
                .map(type -> of(type, List.of(), Evidence.STATED))
                .toList();
    }

    /** A resource's tests. A hybrid that has no row of its own tests each component under the row for its kind. */
    public static List<ReactiveTest> planFor(Resource resource) {
        List<ReactiveTest> plan = new ArrayList<>();
        if (resource.participation().hybrid()
                && resource.has(Technology.Kind.STORAGE)
                && resource.components().stream()
                        .allMatch(part -> part.technology().inverterBased())) {
            plan.add(ofStorageHybrid(resource));
        } else {
            Map<UnitType, List<Component>> byType = resource.components().stream()
                    .collect(Collectors.groupingBy(
                            part -> UnitType.of(part.technology()), TreeMap::new, Collectors.toList()));
            byType.forEach((type, parts) ->
                    plan.add(of(type, parts, byType.size() == 1 ? Evidence.STATED : Evidence.ASSUMED)));
        }
        if (resource.facility().blackStartMw().isPositive()
                && plan.stream().noneMatch(test -> test.unitType == UnitType.FOSSIL_HYDRO_OR_BLACK_START)) {
            plan.add(of(UnitType.FOSSIL_HYDRO_OR_BLACK_START, resource.components(), Evidence.ASSUMED));
        }
        return List.copyOf(plan);
    }

    private static ReactiveTest ofStorageHybrid(Resource resource) {
        boolean dc = resource.facility().coupling() == Coupling.DC;
        ReactiveTest test = of(
                dc ? UnitType.DC_COUPLED_HYBRID : UnitType.AC_COUPLED_HYBRID, resource.components(), Evidence.STATED);
        if (Eligibility.mayChargeFromGrid(resource.facility())) {
            return test;
        }
        List<TestPoint> points = test.points.stream()
                .filter(point -> dc || point.output != UnitType.Output.MIN)
                .map(point -> point.output == UnitType.Output.MIN
                        ? new TestPoint(point.output, Exact.ZERO, point.mvar, point.duration)
                        : point)
                .toList();
        return new ReactiveTest(test.unitType, test.components, points, test.notes, test.evidence);
    }

    private static ReactiveTest of(UnitType type, List<Component> parts, Evidence evidence) {
        return new ReactiveTest(
                type, parts.stream().map(Component::id).toList(), type.points(), type.notes(), evidence);
    }
}
