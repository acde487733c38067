package io.busbar.launcher.statement;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.Exit;
import io.busbar.launcher.testing.Cases;
import io.busbar.launcher.testing.Cli;
import io.busbar.launcher.testing.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Later facts reach the next statement, through whatever it has cached, and never an earlier one. */
class CorrectionsTest {
    private static final String METER = "resource,start,end,mw\nBESS,2025-09-10T12:00-04:00,2025-09-10T12:05-04:00,";
    private static Cli cli;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        cli = Cli.start();
        cli.run("import", Cases.inputs("01-energy")).ok();
    }

    @AfterAll
    static void stop() {
        cli.close();
    }

    @Test
    void aCorrectedMeterValueChangesTheStatementButNotItsPast() throws IOException {
        String before = statement("--format", "json");
        long position = cli.head();
        Instant then = Instant.now();
        assertThat(load("meter.csv", METER + "12\n").ok()).contains("0 new, 1 corrected");
        assertThat(statement("--format", "csv")).contains("BESS,2025-09-10,injected,,mwh,39.000,measured");
        assertThat(statement("--format", "json", "--as-of", position)).isEqualTo(before);
        assertThat(statement("--format", "json", "--as-of", then)).isEqualTo(before);

        cli.run("import", Cases.inputs("01-energy")).ok();
        assertThat(statement("--format", "csv")).contains("injected,,mwh,39.000");
    }

    @Test
    void aNewRateReachesTheNextStatement() throws IOException {
        assertThat(statement("--format", "csv")).doesNotContain("schedule-9-3");
        load("rates.csv", "charge,from,rate,unit\nschedule-9-3,2025-01-01,0.1,usd-per-mwh\n")
                .ok();
        assertThat(statement("--format", "csv")).contains("CLOSED,2025-09-10,schedule-9-3,1303,charge,30.00");
    }

    @Test
    void anOverriddenParameterLeavesEarlierPositionsAlone() throws IOException {
        String before = statement("--resource", "SHAPED");
        long position = cli.head();
        load("rules.csv", "parameter,value\nshaping-tolerance-mwh,0\nshaping-tolerance-share,0\n")
                .ok();
        assertThat(statement("--resource", "SHAPED", "--format", "json")).contains("\"shaping-tolerance-mwh\" : \"0\"");
        assertThat(statement("--resource", "SHAPED", "--as-of", position)).isEqualTo(before);
    }

    @Test
    void aBadRowIsNamedAndNothingOfItsFileIsStored() throws IOException {
        long head = cli.head();
        Ran ran = load("bad.csv", METER + "7\nBESS,2025-09-10T12:05-04:00,2025-09-10T12:10-04:00,seven\n");
        assertThat(ran.status()).isEqualTo(Exit.REFUSED);
        assertThat(ran.err()).contains("bad.csv, line 3, column mw").doesNotContain("Exception");
        assertThat(cli.head()).isEqualTo(head);
    }

    @Test
    void oneRefusalNamesRowsThatCannotBeReadAndRowsThatARuleRefuses() throws IOException {
        long head = cli.head();

        Ran ran = load(
                "both.csv",
                METER
                        + "seven\nNOBODY,2025-09-10T12:05-04:00,2025-09-10T12:10-04:00,7\nBESS,2025-09-10T12:05-04:00,2025-09-10T12:10-04:00,7\n");

        assertThat(ran.err())
                .containsSubsequence("both.csv, line 2, column mw", "both.csv, line 3, column resource")
                .doesNotContain("line 4");
        assertThat(cli.head()).isEqualTo(head);
    }

    @Test
    void aDryRunStoresNothing() throws IOException {
        long head = cli.head();
        Path file = Files.writeString(folder.resolve("dry.csv"), METER + "5\n");
        assertThat(cli.run("import", "--dry-run", file).ok()).contains("1 corrected", "nothing stored");
        assertThat(cli.head()).isEqualTo(head);
    }

    private Ran load(String name, String content) throws IOException {
        return cli.run("import", Files.writeString(folder.resolve(name), content));
    }

    private static String statement(Object... options) {
        return cli.run(Stream.concat(
                                Stream.of("statement", "--from", "2025-09-10", "--to", "2025-09-10"),
                                Stream.of(options))
                        .toArray())
                .ok();
    }
}
