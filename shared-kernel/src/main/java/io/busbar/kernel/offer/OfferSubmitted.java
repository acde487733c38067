package io.busbar.kernel.offer;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.time.LocalDate;

/**
 * An offer was made for some whole hours of one day.
 *
 * @param line its line in a file, or 0
 */
@EventType("offer-submitted")
public record OfferSubmitted(String resource, LocalDate day, Span hours, Instant submittedAt, Offer offer, int line)
        implements ResourceEvent {
    @Override
    public DayRange days() {
        return DayRange.of(day);
    }
}
