package io.busbar.dispatch.offer;

import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.offer.OfferBook;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.Span;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Optional;

/** The rule {@code offer-window}: when an offer for an hour of one operating day may be made. */
final class OfferWindow {
    /** Why a time is not open. */
    enum Breach {
        BETWEEN_WINDOWS,
        REBID_OF_AWARD,
        TOO_LATE_FOR_TERMS,
        NO_OFFER_TO_LIMIT,
        HOUR_ENDED
    }

    private final ResourceDay day;
    private final Instant dayAheadClose;
    private final Instant rebidOpen;
    private final Instant rebidClose;
    private final Instant intradayOpen;
    private final Duration lead;

    OfferWindow(ResourceDay day) {
        RuleBook rules = day.rules();
        this.day = day;
        this.dayAheadClose = rules.dayAheadClose(day.date());
        this.rebidOpen = rules.dayBefore(day.date(), RuleParameter.REBID_OPEN);
        this.rebidClose = rules.dayBefore(day.date(), RuleParameter.REBID_CLOSE);
        this.intradayOpen = rules.dayBefore(day.date(), RuleParameter.INTRADAY_OPEN);
        this.lead = Duration.ofMinutes(rules.count(RuleParameter.INTRADAY_LEAD_MINUTES));
    }

    Instant dayAheadClose() {
        return dayAheadClose;
    }

    /** Judges an offer against the version in {@code book} that stood before it in submission time. */
    Optional<Breach> breach(OfferBook book, int hour, Instant at, Offer offer) {
        if (!at.isAfter(dayAheadClose)) {
            return Optional.empty();
        }
        if (!at.isBefore(rebidOpen) && !at.isAfter(rebidClose)) {
            return day.dispatch().awardMw(hour).isZero() ? Optional.empty() : Optional.of(Breach.REBID_OF_AWARD);
        }
        if (at.isBefore(intradayOpen)) {
            return Optional.of(Breach.BETWEEN_WINDOWS);
        }
        Span span = day.day().hour(hour);
        if (!at.isAfter(span.start().minus(lead))) {
            return Optional.empty();
        }
        if (!at.isBefore(span.end())) {
            return Optional.of(Breach.HOUR_ENDED);
        }
        Optional<OfferVersion> before = book.lastBy(hour, at.minusNanos(1));
        if (before.isEmpty()) {
            return Optional.of(Breach.NO_OFFER_TO_LIMIT);
        }
        return withLimitsOf(offer, before.get().offer()).equals(offer)
                ? Optional.empty()
                : Optional.of(Breach.TOO_LATE_FOR_TERMS);
    }

    /** @param hour the first that the breach concerns */
    String explain(Breach breach, Instant at, int hour) {
        Instant start = day.day().hour(hour).start();
        String made = "an offer made at " + Eastern.format(at);
        String late = "%s is too late for the hour from %s, which closed at %s, %d minutes before it"
                .formatted(made, Eastern.format(start), Eastern.format(start.minus(lead)), lead.toMinutes());
        return switch (breach) {
            case BETWEEN_WINDOWS ->
                "%s falls in no window for %s: on the day before, offers are open until %s, from %s to %s for hours with no award, and from %s"
                        .formatted(
                                made,
                                day.date(),
                                time(RuleParameter.DAY_AHEAD_CLOSE),
                                time(RuleParameter.REBID_OPEN),
                                time(RuleParameter.REBID_CLOSE),
                                time(RuleParameter.INTRADAY_OPEN));
            case REBID_OF_AWARD ->
                "%s is a rebid, which is only for hours with no award, but the hour from %s has one of %s MW; it may change from %s"
                        .formatted(
                                made,
                                Eastern.format(start),
                                day.dispatch().awardMw(hour),
                                Eastern.format(intradayOpen));
            case TOO_LATE_FOR_TERMS -> late + "; since then only the economic limits may change, and this changes more";
            case NO_OFFER_TO_LIMIT ->
                late + "; since then only the limits of an earlier offer may change, and none is on file";
            // It names no hour, so that a row of many past days has one problem and not one for each day.
            case HOUR_ENDED ->
                "%s covers hours that had ended; an hour closes %d minutes before it starts, and for economic limits alone when it ends"
                        .formatted(made, lead.toMinutes());
        };
    }

    private LocalTime time(RuleParameter parameter) {
        return day.rules().time(parameter);
    }

    private static Offer withLimitsOf(Offer limits, Offer terms) {
        return new Offer(
                terms.status(),
                terms.mode(),
                limits.ecoMinMw(),
                limits.ecoMaxMw(),
                terms.fixedGen(),
                terms.noLoad(),
                terms.startHot(),
                terms.startIntermediate(),
                terms.startCold(),
                terms.curve());
    }
}
