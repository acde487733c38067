package io.busbar.dispatch.offer;

import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.dispatch.DispatchDay;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A resource's offers for a day, hour by hour. */
public record DayOffers(String resource, LocalDate day, List<OfferHour> hours) {

    /**
     * @param clock its start by the wall clock, Eastern
     * @param versions earliest submission first; of those with one submission time, the last corrects the others
     */
    public record OfferHour(
            Instant start,
            String clock,
            Exact awardMw,
            List<OfferVersion> versions,
            @Nullable OfferVersion committedOffer,
            @Nullable OfferVersion finalOffer) {}

    public static DayOffers of(ResourceDay day) {
        DispatchDay dispatch = day.dispatch();
        return new DayOffers(
                day.id(),
                day.date(),
                IntStream.range(0, day.day().hours())
                        .mapToObj(hour -> new OfferHour(
                                day.day().hour(hour).start(),
                                day.clock(hour),
                                dispatch.awardMw(hour),
                                dispatch.offers().versions(hour),
                                dispatch.committedOffer(hour, day.rules()).orElse(null),
                                dispatch.finalOffer(hour).orElse(null)))
                        .toList());
    }
}
