package io.busbar.kernel.facility;

import io.busbar.kernel.value.Exact;
import java.util.List;

/**
 * What offers and settles on one day: a one-technology facility, a hybrid, or one co-located component.
 *
 * @param sources log positions of the facility data and the election that make it so
 */
public record Resource(
        String id, Participation participation, Facility facility, List<Component> components, List<Long> sources) {

    public boolean coLocated() {
        return !id.equals(facility.id());
    }

    public boolean has(Technology.Kind kind) {
        return components.stream().anyMatch(component -> component.ofKind(kind));
    }

    public boolean only(Technology.Kind kind) {
        return components.stream().allMatch(component -> component.ofKind(kind));
    }

    public List<Component> componentsOf(Technology.Kind kind) {
        return components.stream().filter(component -> component.ofKind(kind)).toList();
    }

    public Exact mwOf(Technology.Kind kind) {
        return Exact.sum(componentsOf(kind).stream().map(Component::mw).toList());
    }

    /** Whether it is a storage resource or a hybrid with storage, and so offers with a mode. */
    public boolean managesStorage() {
        return participation != Participation.GENERATOR && has(Technology.Kind.STORAGE);
    }
}
