package io.busbar.kernel.tariff;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Origin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's rates, folded from their events in log order. */
public final class RateTable {
    public record Entry(Rate rate, Origin origin) {}

    private final List<Entry> entries = new ArrayList<>();

    /** Folds in a rate event, and passes over any other. */
    public void apply(long position, BusbarEvent event) {
        if (event instanceof RateSet set) {
            find(set.rate().charge(), set.rate().zone(), set.rate().from()).ifPresent(entries::remove);
            entries.add(new Entry(set.rate(), new Origin(position, set.line())));
        } else if (event instanceof RateWithdrawn withdrawn) {
            find(withdrawn.charge(), withdrawn.zone(), withdrawn.from()).ifPresent(entries::remove);
        }
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    /** The rate that a new one with this charge, zone and first day would replace. */
    public Optional<Entry> find(TariffCharge charge, @Nullable String zone, LocalDate from) {
        return of(charge, zone)
                .filter(entry -> entry.rate().from().equals(from))
                .findFirst();
    }

    /** The zone's own rate, else the one for all zones. Of several that cover the day, the latest to begin. */
    public Optional<Entry> on(LocalDate day, TariffCharge charge, String zone) {
        return latest(day, charge, zone).or(() -> latest(day, charge, null));
    }

    private Optional<Entry> latest(LocalDate day, TariffCharge charge, @Nullable String zone) {
        return of(charge, zone)
                .filter(entry -> entry.rate().covers(day))
                .max(Comparator.comparing(entry -> entry.rate().from()));
    }

    private Stream<Entry> of(TariffCharge charge, @Nullable String zone) {
        return entries.stream()
                .filter(entry -> entry.rate().charge() == charge)
                .filter(entry -> zone == null
                        ? entry.rate().zone() == null
                        : zone.equalsIgnoreCase(entry.rate().zone()));
    }
}
