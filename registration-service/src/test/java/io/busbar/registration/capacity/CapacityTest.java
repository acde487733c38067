package io.busbar.registration.capacity;

import static io.busbar.kernel.facility.Classification.CLOSED_LOOP_HYBRID;
import static io.busbar.kernel.facility.Classification.CO_LOCATED;
import static io.busbar.kernel.facility.Classification.OPEN_LOOP_HYBRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Exact;
import io.busbar.registration.Sites;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityTest {
    private static final ClassSplit PJM_EXAMPLE = new ClassSplit(
            Exact.of(2640), Exact.of(3000), Exact.of(1600), Exact.of("0.5"), Exact.of("1.1"), Exact.of("0.1"));

    private final Facilities hybrid =
            Facilities.named("H").with("pv", Technology.TRACKING_SOLAR, 100).with("bess", Technology.BATTERY, 25);

    @Test
    void pjmsExampleGivesItsUnroundedFigure() {
        assertThat(PJM_EXAMPLE.value(lasting(6)).mw()).isEqualTo(Exact.of("71.03125"));
    }

    @Test
    void eightHourStorageHasAClassButNoClassSplit() {
        assertThat(ElccClass.of(lasting(8)).orElseThrow().name())
                .isEqualTo("tracking solar + 8-hour storage, open loop");
        assertThatThrownBy(() -> PJM_EXAMPLE.value(lasting(8))).hasMessageContaining("4, 6 or 10 hours");
        assertThatThrownBy(() -> PJM_EXAMPLE.value(Sites.resource("battery", null)))
                .isInstanceOf(Refusal.class);
        assertThat(ElccClass.of(lasting(5)).orElseThrow().name()).isNull();
    }

    @Test
    void theMarginalMethodRatesTheEffectiveNameplateAndRefusesAPercentage() {
        assertThat(new MarginalRating(Exact.of("0.4"), Exact.of("1.05"))
                        .value(lasting(4))
                        .mw())
                .isEqualTo(Exact.of(42));
        assertThatThrownBy(() -> new MarginalRating(Exact.of(40), Exact.ONE).value(lasting(4)))
                .hasMessageContaining("field rating");
    }

    @ParameterizedTest
    @CsvSource({"2025-05-31, false", "2025-06-01, true"})
    void eachMethodSaysWhenItIsNotTheOneInUse(LocalDate day, boolean marginal) {
        assertThat(PJM_EXAMPLE.caution(day, RuleBook.SHIPPED).isPresent()).isEqualTo(marginal);
        assertThat(new MarginalRating(Exact.ONE, Exact.ONE)
                        .caution(day, RuleBook.SHIPPED)
                        .isEmpty())
                .isEqualTo(marginal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed-solar onshore-wind         | fixed solar + onshore wind, as one intermittent resource | false
            steam battery                    | steam + 4-hour storage, closed loop                      | true
            fixed-solar onshore-wind battery |                                                          | true
            battery                          | 4-hour storage                                           | false
            offshore-wind                    | offshore wind                                            | false
            """)
    void aClassIsNamedAndAnyDoubtIsSaid(String site, String name, boolean doubted) {
        ElccClass elcc = ElccClass.of(Sites.resource(site, CLOSED_LOOP_HYBRID)).orElseThrow();
        assertThat(elcc.name()).isEqualTo(name);
        assertThat(elcc.doubt() != null).isEqualTo(doubted);
    }

    @ParameterizedTest(name = "{0} MWh behind {1} MW: {2}")
    @CsvSource({"399, 200, 99.75", "401, 200, 100", "400, 99, 99"})
    void storageCountsWhatItCanHoldForItsDurationUpToTheMaximumOutput(int mwh, int maximum, String mw) {
        Facilities site = Sites.of("battery").where(it -> it.maxOutputMw = Exact.of(maximum));
        assertThat(nameplates(Sites.edited(site, "\"mwh\":400", "\"mwh\":" + mwh), null))
                .containsExactly(Exact.of(mw));
    }

    @Test
    void aMissingRatingGivesNoFigureAndNeitherDoesATurbine() {
        assertThat(nameplates(Sites.edited(Sites.of("battery"), ",\"mwh\":400", ""), null))
                .containsOnlyNulls();
        assertThat(nameplates(Sites.of("combustion-turbine").build(), null)).containsOnlyNulls();
    }

    @Test
    void coLocatedResourcesShareTheMaximumByTheirMwUnlessSharesAreGiven() {
        assertThat(nameplates(hybrid.build(), OPEN_LOOP_HYBRID)).containsExactly(Exact.of(100));
        assertThat(nameplates(hybrid.build(), CO_LOCATED)).containsExactly(Exact.of(80), Exact.of(20));
        assertThat(nameplates(Sites.edited(hybrid, "\"mw\":100", "\"mw\":100,\"shareMw\":90"), CO_LOCATED))
                .containsExactly(Exact.of(90), Exact.of(10));
    }

    @Test
    void aShareThatNoDecimalHoldsIsRoundedOnlyForShow() {
        Resource third = Sites.resource("fixed-solar onshore-wind battery", CO_LOCATED);
        assertThat(EffectiveNameplate.of(third).figure().mw()).isEqualTo(Exact.of("33.333333"));
        assertThat(new MarginalRating(Exact.of("0.6"), Exact.ONE).value(third).mw())
                .isEqualTo(Exact.of(20));
    }

    private Resource lasting(int hours) {
        return Sites.resources(
                        Sites.edited(hybrid, "\"durationHours\":4", "\"durationHours\":" + hours), OPEN_LOOP_HYBRID)
                .get(0);
    }

    private static List<Exact> nameplates(Facility facility, Classification classification) {
        return Sites.resources(facility, classification).stream()
                .map(resource -> EffectiveNameplate.of(resource).mw())
                .toList();
    }
}
