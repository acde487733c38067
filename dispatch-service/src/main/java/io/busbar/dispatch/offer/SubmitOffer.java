package io.busbar.dispatch.offer;

import io.busbar.dispatch.day.DayCommand;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers for one resource and day. They are judged in order of submission, whatever their order here. */
public record SubmitOffer(String resource, LocalDate day, List<Entry> entries) implements DayCommand {

    /**
     * One row or request.
     *
     * @param hours may reach beyond the day, and only the day's part counts
     * @param submittedAt null if it counts as made when the day-ahead market closed
     * @param line its line in a file, or 0
     */
    public record Entry(Span hours, @Nullable Instant submittedAt, Offer offer, int line) {
        public Entry {
            MarketTime.requireHours(hours);
        }
    }

    @Override
    public String stream() {
        return tradingStream();
    }
}
