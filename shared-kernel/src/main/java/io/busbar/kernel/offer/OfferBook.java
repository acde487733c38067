package io.busbar.kernel.offer;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Origin;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every version of each hour's offer for one resource and day, folded from its events in log order. */
public final class OfferBook {
    private final OperatingDay day;
    private final List<List<OfferVersion>> hours;

    public OfferBook(OperatingDay day) {
        this.day = day;
        this.hours = Stream.<List<OfferVersion>>generate(ArrayList::new)
                .limit(day.hours())
                .toList();
    }

    /** Folds in an offer event of this day, and passes over any other. */
    public void apply(long position, BusbarEvent event) {
        if (event instanceof OfferSubmitted submitted && submitted.day().equals(day.date())) {
            OfferVersion version = new OfferVersion(
                    submitted.offer(), submitted.submittedAt(), new Origin(position, submitted.line()));
            for (List<OfferVersion> versions : during(submitted.hours())) {
                versions.add(version);
                // The sort is stable: between equal times, the one recorded last stays last.
                versions.sort(Comparator.comparing(OfferVersion::submittedAt));
            }
        } else if (event instanceof OfferWithdrawn withdrawn && withdrawn.day().equals(day.date())) {
            for (List<OfferVersion> versions : during(withdrawn.hours())) {
                versions.removeIf(version ->
                        withdrawn.submittedAt() == null || version.submittedAt().equals(withdrawn.submittedAt()));
            }
        }
    }

    /** Earliest submission first. */
    public List<OfferVersion> versions(int hour) {
        return Collections.unmodifiableList(hours.get(hour));
    }

    /** The final offer: the one submitted last. */
    public Optional<OfferVersion> last(int hour) {
        return lastBy(hour, Instant.MAX);
    }

    /** The last offer submitted at or before a time. */
    public Optional<OfferVersion> lastBy(int hour, Instant time) {
        List<OfferVersion> versions = hours.get(hour);
        for (int index = versions.size() - 1; index >= 0; index--) {
            if (!versions.get(index).submittedAt().isAfter(time)) {
                return Optional.of(versions.get(index));
            }
        }
        return Optional.empty();
    }

    private List<List<OfferVersion>> during(Span span) {
        return hours.subList(
                OperatingDay.hourOf(day.intervalAt(span.start())), OperatingDay.hourOf(day.intervalAt(span.end())));
    }
}
