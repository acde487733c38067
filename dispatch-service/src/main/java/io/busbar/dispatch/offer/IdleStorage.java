package io.busbar.dispatch.offer;

import io.busbar.dispatch.day.ResourceDay;
import io.busbar.dispatch.forecast.Forecasts;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.rule.Rule;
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
        List<String> remarks = day.remarks(hour -> Forecasts.plannedStorageMw(day, resource, hour)
                .flatMap(planned -> day.dispatch()
                        .finalOffer(hour)
                        .map(OfferVersion::offer)
                        .filter(offer ->
                                !offer.unavailable() && planned.isZero() != (offer.mode() == Mode.INTERMITTENT))
                        .map(offer -> planned.isZero()
                                ? "is planned idle in another mode"
                                : "is planned to run in that mode")));
        return remarks.isEmpty()
                ? List.of()
                : List.of(day.finding(
                        Rule.OFFER_MODE,
                        "the mode must be 'intermittent' just when the storage is idle: "
                                + String.join(", ", remarks)));
    }
}
