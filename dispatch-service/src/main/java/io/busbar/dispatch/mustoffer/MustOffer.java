package io.busbar.dispatch.mustoffer;

import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a day's day-ahead offer meets the must-offer requirement.
 *
 * @param hours empty if the requirement does not apply
 * @param energy the test of the whole day, for an inverter-based hybrid with storage that has the data for it
 */
public record MustOffer(
        String resource,
        LocalDate day,
        Kind kind,
        List<MustOfferHour> hours,
        @Nullable EnergyTest energy,
        List<Finding> findings) {

    /** Which form of the requirement a resource has. */
    public enum Kind implements Keyword {
        /** Not a capacity resource, or one such as a turbine, whose requirement Busbar does not check. */
        NOT_CHECKED,
        INTERMITTENT,
        STORAGE,
        /** Storage outside the storage model, which may also offer as economic. */
        OPTED_OUT_STORAGE,
        GENERATION_HYBRID,
        STORAGE_HYBRID,
        /** A hybrid with a component that is not inverter-based. PJM sets its status, but no MW. */
        NON_INVERTER_HYBRID;

        boolean allows(OfferStatus status) {
            return status == OfferStatus.MUST_RUN
                    || (status == OfferStatus.ECONOMIC && (this == INTERMITTENT || this == OPTED_OUT_STORAGE));
        }

        boolean followsForecast() {
            return this == INTERMITTENT || this == GENERATION_HYBRID || this == STORAGE_HYBRID;
        }
    }

    /**
     * @param status null with no day-ahead offer; unavailable if its mode is
     * @param offeredMw the economic maximum; 0 with no offer
     * @param requiredMw null if the kind has no MW to meet, or a forecast is missing
     * @param shortfallMw null likewise
     */
    public record MustOfferHour(
            Instant start,
            String clock,
            @Nullable OfferStatus status,
            boolean statusAllowed,
            Exact offeredMw,
            @Nullable Exact forecastMw,
            @Nullable Exact plannedStorageMw,
            @Nullable Exact requiredMw,
            @Nullable Exact shortfallMw) {}

    /** Offered energy and storage losses must cover the forecast. The figures are rounded; {@code met} is not. */
    public record EnergyTest(
            BigDecimal offeredMwh,
            BigDecimal lossesMwh,
            BigDecimal forecastMwh,
            BigDecimal shortfallMwh,
            boolean met) {}
}
