package io.busbar.kernel.dispatch;

import io.busbar.kernel.event.Logged;
import io.busbar.kernel.offer.OfferBook;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.series.DaySeries;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.series.Track;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** All that is known of one resource's day, folded from its events. It holds the rule {@code committed-offer}. */
public final class DispatchDay {
    private final OperatingDay day;
    private final DaySeries series;
    private final OfferBook offers;
    private final Commitments commitments = new Commitments();

    private DispatchDay(OperatingDay day) {
        this.day = day;
        this.series = new DaySeries(day);
        this.offers = new OfferBook(day);
    }

    /** Folds one resource's events, in log order. Those that do not touch the day are passed over. */
    public static DispatchDay of(LocalDate date, List<Logged> events) {
        DispatchDay folded = new DispatchDay(OperatingDay.of(date));
        for (Logged logged : events) {
            if (logged.event().days().contains(date)) {
                folded.series.apply(logged.position(), logged.event());
                folded.offers.apply(logged.position(), logged.event());
                folded.commitments.apply(logged.position(), logged.event());
            }
        }
        return folded;
    }

    public OperatingDay day() {
        return day;
    }

    /** Any series among the events given, meter channels included. */
    public <T> Track<T> track(Series<T> wanted) {
        return series.track(wanted);
    }

    public OfferBook offers() {
        return offers;
    }

    /** The commitments that touch the day, in time order and not cut to it. */
    public List<Commitments.Entry> commitments() {
        return commitments.touching(day.span());
    }

    /** The hour's award. Having none is ordinary, and counts as 0 MW. */
    public Exact awardMw(int hour) {
        Award award = track(Award.SERIES).at(OperatingDay.firstIntervalOf(hour));
        return award == null ? Exact.ZERO : award.mw();
    }

    public Optional<OfferVersion> finalOffer(int hour) {
        return offers.last(hour);
    }

    /** The offer that stood when PJM awarded or committed the hour; the final one if there is no such time or offer. */
    public Optional<OfferVersion> committedOffer(int hour, RuleBook rules) {
        return committedAt(hour, rules)
                .flatMap(time -> offers.lastBy(hour, time))
                .or(() -> finalOffer(hour));
    }

    private Optional<Instant> committedAt(int hour, RuleBook rules) {
        if (!awardMw(hour).isZero()) {
            return Optional.of(rules.dayAheadClose(day.date()));
        }
        return commitments.touching(day.hour(hour)).stream()
                .map(Commitments.Entry::commitment)
                .filter(Commitment::byPjm)
                .findFirst()
                .map(Commitment::issuedAt);
    }
}
