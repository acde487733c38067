package io.busbar.platform.trail;

import io.busbar.kernel.dispatch.DispatchDay;
import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Logged;
import io.busbar.kernel.offer.OfferSubmitted;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.offer.OfferWithdrawn;
import io.busbar.kernel.series.DaySeries;
import io.busbar.kernel.series.Track;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The changes within one operating day: to a series, or to the offers. */
final class DayChanges {
    /** Later than any event, so that the values which it set can be told by their origin. */
    private static final long NOW = Long.MAX_VALUE;

    private DayChanges() {}

    static List<Change> ofSeries(BusbarEvent event, String series, List<Logged> earlier) {
        OperatingDay day = OperatingDay.of(event.days().from());
        Track<?> before = fold(day, earlier).track(series);
        DaySeries folded = fold(day, earlier);
        folded.apply(NOW, event);
        Track<?> after = folded.track(series);
        List<Change> changes = new ArrayList<>();
        for (int interval = 0; interval < day.intervals(); interval++) {
            boolean set = after.has(interval) && after.origin(interval).position() == NOW;
            if (set || (before.has(interval) && !after.has(interval))) {
                Span span = new Span(day.startOf(interval), day.startOf(interval + 1));
                Object old = before.at(interval);
                if (old != null && old.equals(after.at(interval))) {
                    // Only its shaping changed.
                    old = Fields.describe(old) + (before.hourly(interval) ? " (hourly)" : " (five-minute)");
                }
                changes.add(Change.of(
                        series,
                        span,
                        old,
                        after.at(interval),
                        set ? after.origin(interval).line() : 0));
            }
        }
        return Change.joined(changes);
    }

    /** The old value is the offer that stood when this one was submitted. */
    static List<Change> ofOffer(OfferSubmitted submitted, List<Logged> earlier) {
        DispatchDay before = DispatchDay.of(submitted.day(), earlier);
        return Change.joined(hours(before.day(), submitted.hours())
                .mapToObj(hour -> Change.of(
                        offerOf(submitted.submittedAt()),
                        before.day().hour(hour),
                        before.offers()
                                .lastBy(hour, submitted.submittedAt())
                                .map(OfferVersion::offer)
                                .orElse(null),
                        submitted.offer(),
                        submitted.line()))
                .toList());
    }

    static List<Change> ofOffer(OfferWithdrawn withdrawn, List<Logged> earlier) {
        DispatchDay before = DispatchDay.of(withdrawn.day(), earlier);
        return Change.joined(hours(before.day(), withdrawn.hours())
                .boxed()
                .flatMap(hour -> before.offers().versions(hour).stream()
                        .filter(version -> withdrawn.submittedAt() == null
                                || version.submittedAt().equals(withdrawn.submittedAt()))
                        .map(version -> Change.of(
                                offerOf(version.submittedAt()), before.day().hour(hour), version.offer(), null, 0)))
                .sorted(Comparator.comparing(Change::what))
                .toList());
    }

    private static String offerOf(Instant submittedAt) {
        return "offer of " + Eastern.format(submittedAt);
    }

    private static IntStream hours(OperatingDay day, Span span) {
        return IntStream.range(0, day.hours()).filter(hour -> day.hour(hour).overlaps(span));
    }

    private static DaySeries fold(OperatingDay day, List<Logged> events) {
        DaySeries series = new DaySeries(day);
        events.forEach(logged -> series.apply(logged.position(), logged.event()));
        return series;
    }
}
