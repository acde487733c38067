package io.busbar.launcher.statement;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.Exit;
import io.busbar.launcher.testing.Cli;
import io.busbar.launcher.testing.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A facility that is co-located until the end of 2025 and a hybrid from then on, through all three services. */
class CoLocatedTest {
    private static final String LAST_DAY = "2025-12-31T00:00-05:00,2026-01-01T00:00-05:00";
    private static final String PRICES =
            "datetime_beginning_utc,pnode_id,system_energy_price_rt,total_lmp_rt,congestion_price_rt,marginal_loss_price_rt\n";

    @TempDir
    static Path folder;

    private static Cli cli;

    @BeforeAll
    static void start() throws IOException {
        cli = Cli.start();
        load("facilities.json", """
                {"facilities": [{"id": "SPLIT", "owner": "Example Power", "pnodeId": 7, "zone": "PSEG",
                 "maxOutputMw": 70, "marketStart": "2025-01-01",
                 "components": [{"id": "pv", "technology": "fixed-solar", "mw": 50},
                                {"id": "bess", "technology": "battery", "mw": 20, "mwh": 80}],
                 "elections": [{"classification": "co-located", "noticeDate": "2024-06-01", "effective": "2025-01-01"},
                  {"classification": "open-loop-hybrid", "noticeDate": "2025-05-30", "effective": "2026-01-01"}]}]}""").ok();
        load("meter.csv", """
                resource,start,end,mw
                SPLIT.pv,%s,10
                SPLIT.bess,%s,-5
                SPLIT,2026-01-01T00:00-05:00,2026-01-03T00:00-05:00,4
                """.formatted(LAST_DAY, LAST_DAY)).ok();
        // $30 for three days, but for the very last interval.
        LocalDateTime midnight = LocalDateTime.parse("2025-12-31T05:00");
        load(
                        "prices.csv",
                        IntStream.range(0, 3 * 288 - 1)
                                .mapToObj(interval -> midnight.plusMinutes(5L * interval) + ",7,30,30,0,0\n")
                                .collect(Collectors.joining("", PRICES, "")))
                .ok();
    }

    @AfterAll
    static void stop() {
        cli.close();
    }

    @Test
    void eachDaySettlesUnderTheClassificationThenInForce() {
        assertThat(statement("2025-12-31", "2026-01-01").ok().lines().filter(line -> line.contains(",1205,")))
                .containsExactlyInAnyOrder(
                        "SPLIT.pv,2025-12-31,balancing-energy,1205,charge,-7200.00,measured",
                        "SPLIT.bess,2025-12-31,balancing-energy,1205,charge,3600.00,measured",
                        "SPLIT,2026-01-01,balancing-energy,1205,charge,-2880.00,measured");
    }

    @Test
    void eachComponentOffersUnderItsOwnRules() throws IOException {
        String offer = "resource,start,end,status,mode,eco_min_mw,eco_max_mw,mw1,price1\n%s," + LAST_DAY
                + ",must-run,charge,-5,-5,-5,20\n";

        assertThat(load("bess.csv", offer.formatted("SPLIT.bess")).ok()).contains("1 new");
        Ran solar = load("pv.csv", offer.formatted("SPLIT.pv"));

        assertThat(solar.status()).isEqualTo(Exit.REFUSED);
        assertThat(solar.err()).contains("offer-mode");
    }

    @Test
    void elevenOfAnHoursTwelvePricesAreUnsettledUntilAnHourlyPriceGivesAnEstimate() throws IOException {
        Ran lacking = statement("2026-01-02", "2026-01-02");
        assertThat(lacking.status()).isEqualTo(Exit.UNSETTLED);
        assertThat(lacking.err()).contains("23:55–24:00");

        load("rt_hrl_lmps.csv", PRICES + "2026-01-03T04:00,7,60,60,0,0\n").ok();

        assertThat(statement("2026-01-02", "2026-01-02").ok())
                .contains("SPLIT,2026-01-02,balancing-energy,1205,charge,-2890.00,estimated");
    }

    private static Ran load(String name, String content) throws IOException {
        return cli.run("import", Files.writeString(folder.resolve(name), content));
    }

    private static Ran statement(String from, String to) {
        return cli.run("statement", "--from", from, "--to", to, "--format", "csv");
    }
}
