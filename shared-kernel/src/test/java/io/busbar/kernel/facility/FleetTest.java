package io.busbar.kernel.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.busbar.kernel.event.Logged;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class FleetTest {
    private static final LocalDate CHANGE = LocalDate.of(2026, 1, 1);
    private final Fleet hybrid = Facilities.solarAndBattery("SUN").fleet(Classification.OPEN_LOOP_HYBRID);

    @Test
    void eachDayHasTheResourcesOfTheElectionThenInForce() {
        Election election = new Election(Classification.CO_LOCATED, LocalDate.of(2025, 5, 1), CHANGE);
        Fleet fleet = hybrid.after(List.of(new Logged(3, new ClassificationElected("SUN", election))));
        FacilityHistory history = fleet.requireResource("SUN.bess");
        assertThat(history.resourcesOn(CHANGE.minusDays(1), fleet.rules()))
                .map(Resource::id)
                .containsExactly("SUN");
        assertThat(history.resourcesOn(CHANGE, fleet.rules()))
                .extracting(Resource::id, Resource::participation)
                .containsExactly(tuple("SUN.pv", Participation.GENERATOR), tuple("SUN.bess", Participation.STORAGE));
    }

    @Test
    void aResourceHasNoDaysBeforeItsMarketStart() {
        assertThat(hybrid.resourceOn("SUN", Facilities.MARKET_START.minusDays(1)))
                .isEmpty();
        assertThat(hybrid.resourceOn("SUN", Facilities.MARKET_START)).isPresent();
    }

    @Test
    void aCorrectionHoldsFromItsEffectiveDate() {
        Facility moved =
                Facilities.solarAndBattery("SUN").where(f -> f.pnodeId = 7).build();
        FacilityHistory history = hybrid.after(List.of(new Logged(3, new FacilityCorrected(moved, CHANGE))))
                .requireResource("SUN");
        assertThat(history.on(CHANGE.minusDays(1)).pnodeId()).isEqualTo(900001);
        assertThat(history.on(CHANGE).pnodeId()).isEqualTo(7);
    }

    @Test
    void storageIsAnOrdinaryGeneratorBeforeTheStorageModel() {
        Fleet fleet = Facilities.named("B")
                .with("bess", Technology.BATTERY, 10)
                .where(f -> f.marketStart = LocalDate.of(2019, 1, 1))
                .fleet(null);
        assertThat(fleet.resourceOn("B", LocalDate.of(2019, 12, 2)).map(Resource::participation))
                .contains(Participation.GENERATOR);
        assertThat(fleet.resourceOn("B", LocalDate.of(2019, 12, 3)).map(Resource::participation))
                .contains(Participation.STORAGE);
    }
}
