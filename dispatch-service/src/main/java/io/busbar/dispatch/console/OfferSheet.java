package io.busbar.dispatch.console;

import io.busbar.dispatch.offer.DayOffers;
import io.busbar.dispatch.offer.DayOffers.OfferHour;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.platform.web.NotFound;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A day's offers, with one hour chosen. */
record OfferSheet(OperatingDay day, List<OfferHour> hours, int chosen) {
    /** An hour's start, or the day's end, for a form to choose from. */
    record Mark(Instant instant, String clock) {}

    static OfferSheet of(DayOffers offers, @Nullable Integer hour) {
        List<OfferHour> hours = offers.hours();
        if (hour != null && (hour < 0 || hour >= hours.size())) {
            throw new NotFound("%s has the hours 0 to %d".formatted(offers.day(), hours.size() - 1));
        }
        OfferHour notable = hours.stream()
                .filter(OfferSheet::changed)
                .findFirst()
                .or(() -> hours.stream().filter(one -> one.finalOffer() != null).findFirst())
                .orElse(hours.get(0));
        return new OfferSheet(OperatingDay.of(offers.day()), hours, hour == null ? hours.indexOf(notable) : hour);
    }

    /** Whether the final offer has other terms than the committed one. */
    public static boolean changed(OfferHour hour) {
        return hour.committedOffer() != null
                && hour.finalOffer() != null
                && !hour.committedOffer().offer().equals(hour.finalOffer().offer());
    }

    public OfferHour hour() {
        return hours.get(chosen);
    }

    /** A time in the day-ahead window, to show how one is written. */
    public String exampleTime() {
        return Eastern.format(
                day.date().minusDays(1).atTime(10, 30).atZone(Eastern.ZONE).toInstant());
    }

    public List<Mark> marks() {
        return IntStream.rangeClosed(0, day.hours())
                .map(OperatingDay::firstIntervalOf)
                .mapToObj(interval -> new Mark(day.startOf(interval), day.clock(interval)))
                .toList();
    }
}
