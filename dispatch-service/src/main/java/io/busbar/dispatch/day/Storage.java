package io.busbar.dispatch.day;

import io.busbar.kernel.facility.Component;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.value.Exact;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A resource's storage components, taken as one.
 *
 * @param mwh null unless every component has its capacity on file
 * @param efficiency round trip, weighted by MW; null unless every component has one on file
 */
public record Storage(
        Exact mw, @Nullable Exact mwh, @Nullable Exact efficiency) {

    public static Optional<Storage> of(Resource resource) {
        List<Component> parts = resource.componentsOf(Technology.Kind.STORAGE);
        Exact mw = resource.mwOf(Technology.Kind.STORAGE);
        if (!mw.isPositive()) {
            return Optional.empty();
        }
        Exact weighted = total(
                parts,
                part -> part.roundTripEfficiency() == null
                        ? null
                        : part.roundTripEfficiency().times(part.mw()));
        return Optional.of(new Storage(mw, total(parts, Component::mwh), weighted == null ? null : weighted.over(mw)));
    }

    private static @Nullable Exact total(List<Component> parts, Function<Component, @Nullable Exact> figure) {
        Exact total = Exact.ZERO;
        for (Component part : parts) {
            Exact value = figure.apply(part);
            if (value == null) {
                return null;
            }
            total = total.plus(value);
        }
        return total;
    }
}
