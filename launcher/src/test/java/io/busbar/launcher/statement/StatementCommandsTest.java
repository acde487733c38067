package io.busbar.launcher.statement;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.Exit;
import io.busbar.launcher.terminal.Table;
import io.busbar.launcher.testing.Cli;
import io.busbar.launcher.testing.Ran;
import io.busbar.platform.json.Json;
import io.busbar.settlement.statement.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementCommandsTest {
    private final Cli example = Cli.withExample();

    @Test
    void theTableShowsPjmLinesAndTheNetOfTheJson() {
        Statement statement = Json.MAPPER.readValue(
                example.run("statement", "--month", "2026-02", "--format", "json")
                        .ok(),
                Statement.class);
        assertThat(example.run("statement", "--month", "2026-02").ok())
                .containsPattern("1200 +Day-ahead energy")
                .containsPattern(
                        "Net, paid by PJM .* " + Table.figure(statement.totals().net()));
    }

    @Test
    void monthEndItemsAppearOnlyForAWholeMonth() {
        assertThat(csv("2026-02-28")).contains("QUARRY,2026-02,meter-correction,1250,charge,");
        assertThat(csv("2026-02-27")).doesNotContain("meter-correction");
    }

    @Test
    void aDayWithNoInputsIsUnsettledAndNeverZero() {
        Ran ran = example.run("statement", "--from", "2026-02-28", "--to", "2026-03-02", "--format", "csv");
        assertThat(ran.status()).isEqualTo(Exit.UNSETTLED);
        assertThat(ran.out()).contains("2026-02-28").doesNotContain("2026-03");
        assertThat(ran.err()).contains("QUARRY, 2026-03-01 to 2026-03-02", "no M1 meter value for 00:00–24:00");
    }

    @Test
    void anExplanationReachesTheFileLine() {
        assertThat(example.run("explain", "SUNRIDGE", "2026-02-05", "lost-opportunity")
                        .ok())
                .contains("[lost-opportunity; Manual 28, 5.2.6; stated]")
                .containsPattern("instructions.csv line 2\\)");
    }

    @Test
    void aCreditOfZeroSaysWhy() {
        assertThat(example.run("explain", "RIVERBEND", "2026-02-02", "balancing-operating-reserve")
                        .ok())
                .contains("Not paid");
    }

    @Test
    void comparingRuleSetsStoresNothing() {
        long head = example.head();
        assertThat(example.run("compare", "--month", "2026-02", "--rules", "status-quo", "--with", "tracking")
                        .ok())
                .containsPattern("RIVERBEND +2375 +Balancing operating reserve");
        assertThat(example.head()).isEqualTo(head);
    }

    @Test
    void findingsComeFromEveryService() {
        assertThat(example.run("findings", "--month", "2026-02").ok()).contains("SUNRIDGE", "must-offer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            statement                                         | give a period
            statement --month February                        | not a month
            statement --from 2026-02-03 --to 2026-02-01       | is before the first
            statement --month 2018-03                         | five-minute settlement began on 2018-04-01
            statement --month 2026-02 --rules new             | must be one of: status-quo, tracking
            statement --month 2026-02 --as-of 99999999        | there is no position
            statement --month 2026-02 --as-of yesterday       | neither a position nor a time
            statement --month 2026-02 --resource NOBODY       | no facility or resource 'NOBODY'
            statement --month 2026-02 --owner Nobody          | no facility of 'Nobody'
            explain SUNRIDGE 2024-12-31                       | its market start is 2025-01-01
            import no-such-folder                             | no-such-folder
            """)
    void wrongUsageIsNamedAndGivesStatusTwo(String command, String message) {
        Ran ran = example.run((Object[]) command.split(" "));
        assertThat(ran.status()).isEqualTo(Exit.REFUSED);
        assertThat(ran.err()).contains(message).doesNotContain("Exception");
        assertThat(ran.out()).isEmpty();
    }

    private String csv(String lastDay) {
        return example.run("statement", "--from", "2026-02-01", "--to", lastDay, "--format", "csv")
                .ok();
    }
}
