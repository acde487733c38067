package io.busbar.launcher.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.busbar.launcher.testing.Cases;
import io.busbar.launcher.testing.Cli;
import io.busbar.launcher.testing.Program;
import io.busbar.platform.testing.Api;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerConsumerTest {
    private static final Path SCRIPT =
            Path.of("../examples/ledger-consumer/ledger.py").toAbsolutePath();
    private static final String ISSUE = "/settlement/api/v1/issued-statements?from=2025-09-10&to=2025-09-10";

    @TempDir
    Path folder;

    @Test
    void theExampleConsumerPostsEachVersionOnceThoughItIsKilled() throws IOException {
        boolean python = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, "python3")));
        assumeTrue(python || System.getenv("CI") != null, "the example consumer needs python3 on the PATH");
        try (Cli cli = Cli.start()) {
            Api viewer = cli.services().api().as("ledger", "viewer", "Example Power");
            cli.run("import", Cases.inputs("01-energy")).ok();
            try (Program following = ledger(viewer, "--follow")) {
                cli.services().api().post(ISSUE, "{}").ok();
                await().atMost(Duration.ofSeconds(30))
                        .ignoreExceptions()
                        .until(() -> postedVersions().equals("1"));
                following.kill();
            }
            // The case's expected charges come to -27,477.60.
            assertThat(ledger(viewer).finish().ok()).isEqualToIgnoringNewLines("Example Power: 27477.60 due from PJM");

            // One more MWh, sold at $60.
            cli.run("import", Files.writeString(folder.resolve("late.csv"), """
                    resource,start,end,mw
                    BESS,2025-09-10T00:00-04:00,2025-09-10T00:05-04:00,12
                    """))
                    .ok();
            cli.services().api().post(ISSUE, "{}").ok();
            for (int run = 0; run < 2; run++) {
                assertThat(ledger(viewer).finish().ok())
                        .isEqualToIgnoringNewLines("Example Power: 27537.60 due from PJM");
            }
            assertThat(query("select sum(cents) from entry"))
                    .as("debits less credits")
                    .isEqualTo("0");
        }
    }

    private Program ledger(Api api, String... options) throws IOException {
        return new Program(
                folder,
                Map.of("BUSBAR_TOKEN", api.token(), "no_proxy", "127.0.0.1"),
                Stream.concat(Stream.of("python3", SCRIPT.toString(), api.baseUrl(), "ledger.db"), Stream.of(options))
                        .toList());
    }

    private String postedVersions() throws IOException {
        return query("select count(distinct version) from entry");
    }

    private String query(String sql) throws IOException {
        String script = "import sqlite3, sys; print(sqlite3.connect('ledger.db').execute(sys.argv[1]).fetchone()[0])";
        return new Program(folder, Map.of(), List.of("python3", "-c", script, sql))
                .finish()
                .ok()
                .strip();
    }
}
