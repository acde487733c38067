package io.busbar.dispatch.mustoffer;

import static io.busbar.dispatch.Terms.offer;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.dispatch.Scene;
import io.busbar.dispatch.Terms;
import io.busbar.kernel.dispatch.Forecast;
import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.value.Exact;
import java.util.List;
import org.junit.jupiter.api.Test;

class MustOfferRuleTest {
    @Test
    void onlyCapacityResourcesAreChecked() {
        assertThat(MustOfferRule.check(
                                Scene.of(Scene.alone(Technology.ONSHORE_WIND)).day())
                        .kind())
                .isEqualTo(MustOffer.Kind.NOT_CHECKED);
        assertThat(messages(capacity(Scene.alone(Technology.STEAM), null))).isEmpty();
    }

    @Test
    void anIntermittentResourceMustOfferItsForecastWithEitherStatus() {
        Scene wind =
                wind().forecast("main", 0, 24, 60).offered(0, 12, mustRun(60)).offered(12, 24, offer().limits(0, 60));
        assertThat(messages(wind)).isEmpty();

        assertThat(messages(wind.offered(9, 11, mustRun("59.9")).offered(11, 12, mustRun(50))))
                .containsExactly(
                        "the day-ahead economic maximum is below the forecast: 09:00–11:00 by 0.1 MW, 11:00–12:00 by 10 MW");
    }

    @Test
    void anOfferAfterTheDayAheadCloseDoesNotCount() {
        Scene wind = wind().forecast("main", 0, 24, 0)
                .forecast("main", 5, 6, 60)
                .offered(0, 24, Scene.at("2026-02-02T13:30-05:00"), mustRun(60));

        assertThat(messages(wind))
                .containsExactly(
                        "the day-ahead offer must be must-run or economic: 05:00–06:00 has none",
                        "the day-ahead economic maximum is below the forecast: 05:00–06:00 by 60 MW");
    }

    @Test
    void theSellersForecastNearestTheMedianIsUsedTimesAvailabilityAndFailingThatPjms() {
        Scene wind = wind().forecast(key(Forecast.Source.PJM, 50), 0, 3, new Forecast(Exact.of(70), Exact.ONE))
                .forecast(key(Forecast.Source.SELLER, 90), 0, 2, new Forecast(Exact.of(30), Exact.ONE))
                .forecast(key(Forecast.Source.SELLER, 45), 0, 1, new Forecast(Exact.of(50), Exact.of("0.9")));

        assertThat(MustOfferRule.check(wind.day()).hours().subList(0, 4))
                .extracting(MustOffer.MustOfferHour::requiredMw)
                .containsExactly(Exact.of(45), Exact.of(30), Exact.of(70), null);
    }

    @Test
    void aMissingForecastIsNotZero() {
        assertThat(messages(wind().offered(0, 24, mustRun(60)).forecast("main", 0, 23, 60)))
                .containsExactly(
                        "the MW cannot be checked: 23:00–24:00 lacks a forecast for an intermittent component");
    }

    @Test
    void storageMustBeSelfScheduledAtAnyMwUnlessItOptedOut() {
        assertThat(messages(capacity(Scene.alone(Technology.BATTERY), null)
                        .offered(0, 23, mustRun(0))
                        .offered(23, 24, offer())))
                .containsExactly("the day-ahead offer must be must-run: 23:00–24:00 is economic");
        assertThat(messages(capacity(Scene.alone(Technology.BATTERY).where(site -> site.storageModel = false), null)
                        .offered(0, 24, offer())))
                .isEmpty();
    }

    @Test
    void aHybridOfGenerationOffersTheSumOfItsForecastsUpToItsInverter() {
        Facilities site = Scene.alone(Technology.ONSHORE_WIND)
                .with("pv", Technology.FIXED_SOLAR, 80)
                .where(it -> it.inverterMw = Exact.of(90));
        Scene hybrid = capacity(site, Classification.CLOSED_LOOP_HYBRID)
                .forecast("main", 0, 24, 50)
                .forecast("pv", 0, 24, 20)
                .forecast("pv", 12, 13, 80)
                .offered(0, 24, mustRun(70))
                .offered(12, 13, mustRun(90));
        assertThat(messages(hybrid)).isEmpty();

        assertThat(messages(hybrid.offered(12, 13, mustRun(89)).offered(0, 1, offer())))
                .containsExactly(
                        "the day-ahead offer must be must-run: 00:00–01:00 is economic",
                        "the day-ahead economic maximum is below the forecast: 12:00–13:00 by 1 MW");
    }

    @Test
    void aHybridWithStorageOffersForecastAndPlanEachHour() {
        assertThat(messages(shifting(32, 32))).isEmpty();
        assertThat(messages(shifting(32, 32).offered(12, 13, mustRun("59.9")).offered(0, 1, mustRun(1))))
                .containsExactly("the day-ahead economic maximum is below the forecast: 12:00–13:00 by 0.1 MW");
    }

    @Test
    void whatAHybridStoresMustComeBackLessItsLosses() {
        // 60 + 32 offered and 8 lost cover the forecast of 100; 60 + 31 and 7.75 do not.
        assertThat(MustOfferRule.check(shifting(32, 32).day()).energy().met()).isTrue();
        assertThat(MustOfferRule.findings(shifting(31, 31).day()))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.message())
                            .contains("91.000 MWh with 7.750 MWh", "1.250 MWh below the forecast of 100.000 MWh");
                    assertThat(finding.evidence()).isEqualTo(Evidence.ASSUMED);
                });
    }

    @Test
    void gasWithStorageHasAStatusToMeetButNoMw() {
        Scene hybrid = capacity(
                Scene.alone(Technology.COMBUSTION_TURBINE).with("bess", Technology.BATTERY, 20),
                Classification.OPEN_LOOP_HYBRID);

        assertThat(messages(hybrid.offered(0, 24, mustRun(0))
                        .offered(3, 4, mustRun(0).mode(Mode.UNAVAILABLE))))
                .containsExactly("the day-ahead offer must be must-run: 03:00–04:00 is unavailable");
    }

    /** Stores 40 of noon's 100 MWh, for 18:00. */
    private static Scene shifting(int plannedMw, int offeredMw) {
        return capacity(Facilities.solarAndBattery(Scene.UNIT), Classification.OPEN_LOOP_HYBRID)
                .forecast("pv", 0, 24, 0)
                .forecast("pv", 12, 13, 100)
                .forecast("bess", 12, 13, -40)
                .forecast("bess", 18, 19, plannedMw)
                .offered(0, 24, mustRun(0))
                .offered(12, 13, mustRun(60))
                .offered(18, 19, mustRun(offeredMw));
    }

    private static Scene wind() {
        return capacity(Scene.alone(Technology.ONSHORE_WIND), null);
    }

    private static Scene capacity(Facilities site, Classification classification) {
        return Scene.of(site.where(it -> it.capacityResource = true), classification);
    }

    private static Terms mustRun(Object maxMw) {
        return offer().status(OfferStatus.MUST_RUN).limits(0, maxMw);
    }

    private static Forecast.Key key(Forecast.Source source, int percentile) {
        return new Forecast.Key("main", source, Exact.of(percentile));
    }

    private static List<String> messages(Scene scene) {
        return MustOfferRule.findings(scene.day()).stream()
                .map(Finding::message)
                .toList();
    }
}
