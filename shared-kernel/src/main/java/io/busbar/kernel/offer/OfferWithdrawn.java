package io.busbar.kernel.offer;

import io.busbar.kernel.event.EventType;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Offers entered by mistake were taken back, as if never made. Other versions for those hours stand.
 *
 * @param submittedAt which version, or null for all
 */
@EventType("offer-withdrawn")
public record OfferWithdrawn(
        String resource,
        LocalDate day,
        Span hours,
        @Nullable Instant submittedAt) implements ResourceEvent {
    @Override
    public DayRange days() {
        return DayRange.of(day);
    }
}
