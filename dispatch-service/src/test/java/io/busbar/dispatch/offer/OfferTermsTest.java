package io.busbar.dispatch.offer;

import static io.busbar.dispatch.Terms.offer;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.dispatch.Scene;
import io.busbar.dispatch.Terms;
import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.value.Exact;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferTermsTest {
    private static final ResourceDay TURBINE =
            Scene.of(Scene.alone(Technology.COMBUSTION_TURBINE)).day();
    private static final Map<String, ResourceDay> KINDS = Map.of(
            "storage", Scene.of(Scene.alone(Technology.BATTERY)).day(),
            "opted-out",
                    Scene.of(Scene.alone(Technology.BATTERY).where(site -> site.storageModel = false))
                            .day(),
            "open",
                    Scene.of(Facilities.solarAndBattery(Scene.UNIT), Classification.OPEN_LOOP_HYBRID)
                            .day(),
            "closed",
                    Scene.of(Facilities.solarAndBattery(Scene.UNIT), Classification.CLOSED_LOOP_HYBRID)
                            .day(),
            "wind-and-solar",
                    Scene.of(
                                    Scene.alone(Technology.ONSHORE_WIND).with("pv", Technology.FIXED_SOLAR, 50),
                                    Classification.CLOSED_LOOP_HYBRID)
                            .day(),
            "turbine", TURBINE);

    @ParameterizedTest
    @CsvSource({
        "0, 100, 50@20 100@20, ''",
        "0, 100, 50@20 100@19.99, price2",
        "0, 100, 50@20 50.001@30, ''",
        "0, 100, 50@20 50@30, mw2",
        "0, 100, 0@20 0.1@20, ''",
        "0, 100, 0.09@20, mw1",
        "0.1, 0.1, 100@20, ''",
        "0.09, 100, 100@20, eco_min_mw",
        "0, 0.09, 100@20, eco_max_mw",
        "50, 50, 100@20, ''",
        "50.001, 50, 100@20, eco_min_mw",
        "0, 100.001, 100@20, eco_max_mw"
    })
    void aCurveIsRefusedJustBeyondEachBound(String min, String max, String curve, String column) {
        assertThat(faults(offer().limits(min, max).curve(curve.split(" ")), TURBINE))
                .isEqualTo(column.isEmpty() ? "" : "offer-curve " + column);
    }

    @Test
    void theSmallestQuantityHoldsForChargingToo() {
        assertThat(faults(offer().mode(Mode.CHARGE).limits("-0.1", 0), KINDS.get("storage")))
                .isEmpty();
        assertThat(faults(offer().mode(Mode.CHARGE).limits("-0.09", 0), KINDS.get("storage")))
                .isEqualTo("offer-curve eco_min_mw");
    }

    @Test
    void aCurveHasAtMostTwentyPoints() {
        assertThat(faults(withPoints(20), TURBINE)).isEmpty();
        assertThat(faults(withPoints(21), TURBINE)).isEqualTo("offer-curve mw21");
    }

    @Test
    void onlyAnUnavailableOfferMayHaveNoCurve() {
        assertThat(faults(withPoints(0), TURBINE)).isEqualTo("offer-curve mw1");
        assertThat(faults(withPoints(0).status(OfferStatus.UNAVAILABLE), TURBINE))
                .isEmpty();
        assertThat(faults(withPoints(0).mode(Mode.UNAVAILABLE), KINDS.get("closed")))
                .isEmpty();
    }

    @Test
    void aPriceOverAThousandDollarsIsAcceptedWithAFinding() {
        assertThat(OfferReview.findings(offer().curve("100@1000").build(), TURBINE))
                .isEmpty();
        assertThat(faults(offer().curve("100@1000.01"), TURBINE)).isEmpty();
        assertThat(OfferReview.findings(offer().curve("100@1000.01").build(), TURBINE))
                .extracting(Finding::message)
                .containsExactly("a price of $1000.01/MWh is over $1000, and needs cost verification");
    }

    @ParameterizedTest
    @CsvSource({
        "storage, DISCHARGE, 0, 20, ''",
        "storage, DISCHARGE, -0.1, 20, eco_min_mw",
        "storage, CHARGE, -20, 0, ''",
        "storage, CHARGE, -20, 0.1, eco_max_mw",
        "storage, CONTINUOUS, 0, 0, ''",
        "storage, CONTINUOUS, 0.1, 20, eco_min_mw",
        "storage, CONTINUOUS, -20, -0.1, eco_max_mw",
        "storage, INTERMITTENT, 0, 20, mode",
        "storage, UNAVAILABLE, -20, 20, ''",
        "storage, , 0, 20, mode",
        "open, DISCHARGE, 0, 20, ''",
        "open, INTERMITTENT, 0, 20, ''",
        "open, INTERMITTENT, -0.1, 20, eco_min_mw",
        "open, CHARGE, -20, -10, ''",
        "open, CONTINUOUS, -20, 20, ''",
        "open, UNAVAILABLE, 0, 0, ''",
        "open, , 0, 20, mode",
        "closed, DISCHARGE, 0, 20, ''",
        "closed, INTERMITTENT, 0, 20, ''",
        "closed, CHARGE, 0, 0, mode",
        "closed, CONTINUOUS, 0, 20, mode",
        "closed, , 0, 20, mode",
        "wind-and-solar, , 0, 20, ''",
        "wind-and-solar, , -0.1, 20, eco_min_mw",
        "opted-out, , 0, 20, ''",
        "opted-out, , -0.1, 20, eco_min_mw",
        "turbine, , -0.1, 20, eco_min_mw"
    })
    void eachKindOfResourceHasItsModesAndLimits(String kind, Mode mode, String min, String max, String column) {
        assertThat(faults(offer().mode(mode).limits(min, max), KINDS.get(kind)))
                .isEqualTo(column.isEmpty() ? "" : "offer-mode " + column);
    }

    @Test
    void aClosedLoopHybridMayNotOfferNegativeMwThoughAnOpenOneMay() {
        Terms negative = offer().mode(Mode.DISCHARGE).curve("-10@5", "100@20");

        assertThat(faults(negative, KINDS.get("open"))).isEmpty();
        assertThat(OfferReview.problems(negative.build(), KINDS.get("closed")))
                .singleElement()
                .hasToString(
                        "field mw1: offer-mode: -10 MW is negative, but a closed-loop hybrid must offer 0 MW or more; only storage"
                                + " resources and open-loop hybrids charge from the grid (Manual 11, 2.3.4C.1)");
    }

    @Test
    void aGeneratorsModeIsOnlyAFinding() {
        Terms modal = offer().mode(Mode.DISCHARGE);

        assertThat(faults(modal, TURBINE)).isEmpty();
        assertThat(OfferReview.findings(modal.build(), TURBINE))
                .extracting(Finding::rule)
                .containsExactly("offer-mode");
    }

    @Test
    void aHybridMustSayIntermittentJustWhenItsStorageIsIdle() {
        ResourceDay day = Scene.of(Facilities.solarAndBattery(Scene.UNIT), Classification.OPEN_LOOP_HYBRID)
                .offered(0, 2, offer().mode(Mode.DISCHARGE))
                .offered(2, 4, offer().mode(Mode.INTERMITTENT))
                .forecast("bess", 0, 4, 10)
                .forecast("bess", 1, 3, 0)
                .day();

        assertThat(IdleStorage.findings(day))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .endsWith("idle in another mode at 01:00–02:00, and running in that mode at 03:00–04:00");
    }

    @Test
    void anOfferThatALaterRegistrationRulesOutIsAFinding() {
        ResourceDay day = Scene.of(Scene.alone(Technology.STEAM).where(site -> site.maxOutputMw = Exact.of(90)))
                .offered(0, 24, offer())
                .day();

        assertThat(OfferReview.findings(day))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("would now be refused", "90 MW");
    }

    private static Terms withPoints(int count) {
        return offer().curve(IntStream.rangeClosed(1, count)
                .mapToObj(mw -> mw + "@20")
                .toArray(String[]::new));
    }

    private static String faults(Terms terms, ResourceDay day) {
        return OfferReview.problems(terms.build(), day).stream()
                .map(problem -> problem.rule() + " " + problem.column())
                .collect(Collectors.joining(", "));
    }
}
