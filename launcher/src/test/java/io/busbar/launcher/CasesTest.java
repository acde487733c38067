package io.busbar.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.testing.Cases;
import io.busbar.launcher.testing.Cli;
import io.busbar.launcher.testing.Ran;
import io.busbar.platform.json.Json;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Files in, statements out, to the cent. Cases reuse ids and nodes, so each has a database of its own. */
class CasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "01-energy",
                "02-spring-forward",
                "03-fall-back",
                "04-charging",
                "05-instructions",
                "06-make-whole",
                "07-month-end",
                "10-mixed-fleet"
            })
    void settlesAsExpectedAndImportingAgainAddsNoEvent(String name) throws IOException {
        JsonNode about = Json.MAPPER.readTree(Cases.FOLDER.resolve(name).resolve("case.json"));
        try (Cli cli = Cli.start()) {
            cli.run("import", Cases.inputs(name)).ok();
            long head = cli.head();
            for (JsonNode rules : about.get("rules")) {
                Ran ran = cli.run(
                        "settle",
                        Cases.inputs(name),
                        "--from",
                        about.get("from").asString(),
                        "--to",
                        about.get("to").asString(),
                        "--rules",
                        rules.asString(),
                        "--format",
                        "csv");
                Cases.assertMatches(ran.ok(), name, rules.asString());
            }
            cli.run("import", "--again", Cases.inputs(name)).ok();
            assertThat(cli.head()).isEqualTo(head);
        }
    }
}
