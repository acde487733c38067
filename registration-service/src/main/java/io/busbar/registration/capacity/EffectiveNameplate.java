package io.busbar.registration.capacity;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.facility.Component;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Exact;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rule {@code effective-nameplate}.
 *
 * @param mw unrounded; null where the rule gives none, or a rating that it needs is not on file
 */
public record EffectiveNameplate(@Nullable Exact mw, List<String> working, Evidence evidence) {
    public static EffectiveNameplate of(Resource resource) {
        if (!resource.participation().hybrid() && resource.only(Technology.Kind.NON_INVERTER_GENERATION)) {
            return none("non-inverter generation alone has no effective nameplate");
        }
        EffectiveNameplate limit = limit(resource);
        return !resource.participation().hybrid() && resource.only(Technology.Kind.STORAGE)
                ? sustained(resource, limit)
                : limit;
    }

    public CapacityFigure figure() {
        return CapacityFigure.of(Rule.EFFECTIVE_NAMEPLATE, mw, working, evidence);
    }

    private static EffectiveNameplate limit(Resource resource) {
        Facility facility = resource.facility();
        if (!resource.coLocated()) {
            return new EffectiveNameplate(
                    facility.maxOutputMw(),
                    List.of("maximum facility output = %s MW".formatted(facility.maxOutputMw())),
                    Evidence.STATED);
        }
        Component own = resource.components().get(0);
        if (own.shareMw() != null) {
            return new EffectiveNameplate(
                    own.shareMw(),
                    List.of("registered share of the maximum output = %s MW".formatted(own.shareMw())),
                    Evidence.STATED);
        }
        Exact unshared = facility.maxOutputMw();
        Exact claims = Exact.ZERO;
        for (Component component : facility.components()) {
            if (component.shareMw() == null) {
                claims = claims.plus(component.mw());
            } else {
                unshared = unshared.minus(component.shareMw());
            }
        }
        Exact share = unshared.times(own.mw()).over(claims);
        return new EffectiveNameplate(
                share,
                List.of("proportional share of the maximum output = %s × %s / %s = %s MW"
                        .formatted(unshared, own.mw(), claims, share.display())),
                Evidence.ASSUMED);
    }

    private static EffectiveNameplate sustained(Resource resource, EffectiveNameplate limit) {
        List<String> working = new ArrayList<>(limit.working);
        Exact total = Exact.ZERO;
        for (Component storage : resource.components()) {
            if (storage.mwh() == null || storage.durationHours() == null) {
                return none("component %s needs both mwh and durationHours on file".formatted(storage.id()));
            }
            Exact held = storage.mw().min(storage.mwh().over(storage.durationHours()));
            working.add("%s can hold min(%s MW, %s MWh / %s h) = %s MW"
                    .formatted(storage.id(), storage.mw(), storage.mwh(), storage.durationHours(), held.display()));
            total = total.plus(held);
        }
        Exact most = requireNonNull(limit.mw);
        working.add("effective nameplate = min(%s, %s) = %s MW"
                .formatted(total.display(), most.display(), total.min(most).display()));
        return new EffectiveNameplate(total.min(most), working, limit.evidence);
    }

    private static EffectiveNameplate none(String reason) {
        return new EffectiveNameplate(null, List.of(reason), Evidence.STATED);
    }
}
