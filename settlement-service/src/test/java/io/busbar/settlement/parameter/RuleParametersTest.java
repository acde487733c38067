package io.busbar.settlement.parameter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Forbidden;
import io.busbar.platform.access.Role;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.command.Submission;
import io.busbar.platform.fleet.FleetDirectory;
import io.busbar.platform.testing.DirectImport;
import io.busbar.platform.testing.RunningService;
import io.busbar.settlement.SettlementService;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleParametersTest {
    private static final String PARAMETERS = "/settlement/api/v1/rule-parameters";

    private final RunningService service = RunningService.shared(SettlementService.class);

    @Test
    void anOverrideReachesTheRulesAndIsListedUntilItIsWithdrawn() {
        String path = PARAMETERS + "/offer-max-points";
        service.api()
                .send("PUT", path, "{\"value\": \"10\"}".getBytes(UTF_8), "Content-Type", "application/json")
                .ok();
        assertThat(rules().count(RuleParameter.OFFER_MAX_POINTS)).isEqualTo(10);
        assertThat(service.api().get(PARAMETERS).body())
                .contains("\"shipped\":\"20\",\"current\":\"10\",\"overridden\":true,\"evidence\":\"reported\"");
        service.api().send("DELETE", path, new byte[0]).ok();
        assertThat(rules().count(RuleParameter.OFFER_MAX_POINTS)).isEqualTo(20);
    }

    @Test
    void anEqualValueAddsNoEventHoweverItIsSpelt() {
        Receipt receipt = load(RunningService.TESTER, "offer-min-mw,0.10\nday-ahead-close,11:00:00");
        assertThat(receipt.events()).isZero();
        assertThat(receipt.unchanged()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tracking-from,soon | line 3, column value
            no-such-rule,1     | line 3, column parameter
            offer-min-mw,0.3   | line 3, column value: conflict
            """)
    void aBadRowIsNamedAndNothingChanges(String row, String place) {
        assertThatThrownBy(() -> load(RunningService.TESTER, "offer-min-mw,0.2\n" + row))
                .hasMessageContaining(place);
        assertThat(rules().number(RuleParameter.OFFER_MIN_MW)).isEqualTo(Exact.of("0.1"));
    }

    @Test
    void onlyAnAdministratorMayOverride() {
        Submission analyst = Submission.by(new Caller("analyst", Set.of(Role.ANALYST), null), "api");
        assertThatThrownBy(() -> load(analyst, "offer-min-mw,0.2")).isInstanceOf(Forbidden.class);
    }

    private RuleBook rules() {
        return service.bean(FleetDirectory.class).current().rules();
    }

    private Receipt load(Submission submission, String rows) {
        return DirectImport.load(service, submission, "rules.csv", "parameter,value\n" + rows);
    }
}
