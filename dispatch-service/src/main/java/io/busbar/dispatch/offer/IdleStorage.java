package io.busbar.dispatch.offer;

import io.busbar.dispatch.day.ResourceDay;
import io.busbar.dispatch.forecast.Forecasts;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.rule.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Part of {@code offer-mode}: a hybrid must say {@code intermittent} whenever its storage is idle. The plan tells. */
public final class IdleStorage {
    private IdleStorage() {}

    public static List<Finding> findings(ResourceDay day) {
        Resource resource = day.resource();
        if (resource == null
                || !resource.participation().hybrid()
                || day.forecastKeys().isEmpty()) {
            return List.of();
        }
        List<String> remarks = new ArrayList<>();
        for (boolean idle : List.of(true, false)) {
            BitSet hours = day.hoursWhere(hour -> wrongMode(day, resource, hour, idle));
            if (!hours.isEmpty()) {
                remarks.add((idle ? "idle in another mode at " : "running in that mode at ")
                        + day.day().describe(hours));
            }
        }
        return remarks.isEmpty()
                ? List.of()
                : List.of(day.finding(
                        Rule.OFFER_MODE,
                        "the mode must be 'intermittent' just when the storage is idle, but it is planned "
                                + String.join(", and ", remarks)));
    }

    private static boolean wrongMode(ResourceDay day, Resource resource, int hour, boolean idle) {
        return Forecasts.plannedStorageMw(day, resource, hour)
                        .filter(planned -> planned.isZero() == idle)
                        .isPresent()
                && day.dispatch()
                        .finalOffer(hour)
                        .map(OfferVersion::offer)
                        .filter(offer -> !offer.unavailable() && idle != (offer.mode() == Mode.INTERMITTENT))
                        .isPresent();
    }
}
