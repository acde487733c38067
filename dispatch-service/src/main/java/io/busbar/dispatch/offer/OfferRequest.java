package io.busbar.dispatch.offer;

import static java.util.Objects.requireNonNullElse;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.offer.OfferCurve;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An offer for some whole hours, on any number of days.
 *
 * @param submittedAt when it was made; now, if not given
 * @param points may be left out of an unavailable offer
 */
public record OfferRequest(
        String resource,
        Instant start,
        Instant end,
        @Nullable Instant submittedAt,
        OfferStatus status,
        @Nullable Mode mode,
        Exact ecoMinMw,
        Exact ecoMaxMw,
        @Nullable Boolean fixedGen,
        @Nullable Boolean slope,
        @Nullable Exact noLoad,
        @Nullable Exact startHot,
        @Nullable Exact startIntermediate,
        @Nullable Exact startCold,
        @Nullable List<OfferCurve.Point> points)
        implements DispatchRequest {

    @Override
    public List<SubmitOffer> commands(RuleBook rules, Instant now) {
        Offer offer = new Offer(
                status,
                mode,
                ecoMinMw,
                ecoMaxMw,
                requireNonNullElse(fixedGen, false),
                cost(noLoad),
                cost(startHot),
                cost(startIntermediate),
                cost(startCold),
                new OfferCurve(requireNonNullElse(points, List.of()), requireNonNullElse(slope, false)));
        SubmitOffer.Entry entry = new SubmitOffer.Entry(
                MarketTime.hours(start, end, rules), requireNonNullElse(submittedAt, now), offer, 0);
        return MarketTime.byDay(entry.hours(), (day, part) -> new SubmitOffer(resource, day, List.of(entry)));
    }

    private static Exact cost(@Nullable Exact given) {
        return requireNonNullElse(given, Exact.ZERO);
    }
}
