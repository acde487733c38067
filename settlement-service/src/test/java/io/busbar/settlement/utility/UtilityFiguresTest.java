package io.busbar.settlement.utility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Metering;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.time.DayRange;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Role;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.testing.DirectImport;
import io.busbar.platform.testing.RunningService;
import io.busbar.settlement.SettlementService;
import java.time.YearMonth;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UtilityFiguresTest {
    private static final String FIGURES = "/settlement/api/v1/utility-figures";
    private static final DayRange FEBRUARY = DayRange.of(YearMonth.of(2026, 2));

    private final RunningService service = RunningService.shared(SettlementService.class);

    @Test
    void anEqualFigureAddsNoEventAndAnotherIsACorrection() {
        register("U-EQUAL", Metering.Case.CASE_1A);
        Receipt first = load("U-EQUAL,2026-02,load-serving,32");
        assertThat(first.added()).isOne();
        assertThat(first.findings()).isEmpty();
        assertThat(load("U-EQUAL,2026-02,load-serving,32.0").events()).isZero();
        assertThat(load("U-EQUAL,2026-02,load-serving,33").corrected()).isOne();
    }

    @Test
    void badRowsAreRefusedByLine() {
        register("U-BAD", Metering.Case.CASE_1A);
        assertThatThrownBy(() -> load("U-BAD,2026-02,losses,1\nU-BAD,2026-02,losses,2"))
                .hasMessageContaining("line 3, column mwh: conflict");
        assertThatThrownBy(() -> load("U-BAD,2026-02,losses,-1\nU-NOBODY,2026-02,losses,2"))
                .hasMessageContainingAll("line 2, column mwh", "line 3, column resource: unknown-resource");
    }

    @Test
    void aFigureThatNoRuleWillReadGetsAFinding() {
        register("U-UNUSED", null);
        assertThat(load("U-UNUSED,2026-02,losses,1").findings())
                .extracting(Finding::rule)
                .containsExactly("meter-correction");
    }

    @Test
    void aFigureIsRecordedListedForItsOwnerAloneAndWithdrawn() {
        register("U-API", Metering.Case.CASE_1A);
        String figure = "{\"resource\":\"U-API\",\"month\":\"2026-02\",\"quantity\":\"load-serving\",\"mwh\":1.5}";
        service.api().post(FIGURES, figure).ok();
        assertThat(service.api().get(FIGURES + "?month=2026-02").body()).contains(figure);
        assertThat(service.api().get(FIGURES + "?month=2026-03").body()).doesNotContain("U-API");
        Caller rival = new Caller("rival", Set.of(Role.ANALYST), Set.of("Nobody's Power"));
        assertThat(service.bean(UtilityFigureQueries.class).figures(rival, FEBRUARY))
                .isEmpty();
        service.api()
                .send("DELETE", FIGURES + "/U-API/2026-02/load-serving", new byte[0])
                .ok();
        assertThat(service.api().get(FIGURES + "?month=2026-02").body()).doesNotContain("U-API");
    }

    private void register(String id, Metering.Case layout) {
        service.given(Facilities.named(id)
                .with("bess", Technology.BATTERY, 10)
                .where(site -> site.metering = new Metering(layout, null, true, false))
                .events(null));
    }

    private Receipt load(String rows) {
        return DirectImport.load(service, RunningService.TESTER, "utility.csv", "resource,month,quantity,mwh\n" + rows);
    }
}
