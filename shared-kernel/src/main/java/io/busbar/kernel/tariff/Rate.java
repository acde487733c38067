package io.busbar.kernel.tariff;

import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A charge's rate over some days. A negative one is a credit.
 *
 * @param zone null for all zones
 * @param to the last day, or null for no end
 */
public record Rate(
        TariffCharge charge,
        @Nullable String zone,
        LocalDate from,
        @Nullable LocalDate to,
        Exact rate,
        Unit unit) {
    public enum Unit implements Keyword {
        USD_PER_MWH,
        USD_PER_MW_YEAR
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && (to == null || !day.isAfter(to));
    }
}
