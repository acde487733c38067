package io.busbar.launcher.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.testing.Cli;
import io.busbar.platform.json.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryCommandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            facilities --day 2026-02-01                     | MEADOW +Example Power +900002 +50 .*closed-loop-hybrid
            elections MEADOW --notice 2026-06-02            | (?s)co-located +ruled-out.*classification:
            capacity QUARRY                                 | Effective nameplate: 20 MW
            capacity SUNRIDGE --rating 0.4 --adjustment 1.1 | : 44 MW
            obligations SUNRIDGE                            | (?s)Reactive capability test.*max-lag
            offers RIVERBEND 2026-02-11                     | (?s)17:00 +90 +2026-02-10T11:00-05:00 +committed .*14:00-05:00 +final
            schedule RIVERBEND 2026-02-04                   | commitment +2026-02-04T18:00-05:00
            must-offer SUNRIDGE 2026-02-21                  | Finding: SUNRIDGE, 2026-02-21: must-offer
            state-of-charge QUARRY 2026-02-03 --start-mwh 80 | Finding: QUARRY, 2026-02-03: state-of-charge
            parameters                                      | tracking-from +not-set
            """)
    void answersAsATableAndAsJson(String command, String expected) {
        Cli example = Cli.withExample();
        assertThat(example.run((Object[]) command.split(" ")).ok()).containsPattern(expected);
        assertThat(Json.MAPPER.readTree(example.run((Object[]) (command + " --format json").split(" "))
                        .ok()))
                .isNotEmpty();
    }
}
