package io.busbar.launcher.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.dispatch.DispatchService;
import io.busbar.platform.Service;
import io.busbar.platform.json.Json;
import io.busbar.platform.testing.Api;
import io.busbar.platform.testing.RunningService;
import io.busbar.registration.RegistrationService;
import io.busbar.settlement.SettlementService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** With {@code -Drefresh}, it also rewrites the committed documents, if nothing breaks. */
class OpenApiTest {

    private static final Path COMMITTED = Path.of("../docs/openapi");

    private final Api api = RunningService.shared(
                    RegistrationService.class, DispatchService.class, SettlementService.class)
            .api();

    @ParameterizedTest
    @EnumSource(Service.class)
    void nothingThatTheCommittedDocumentPromisesIsBroken(Service service) throws IOException {
        Path file = COMMITTED.resolve(service.keyword() + ".json");
        JsonNode served = document(service);
        boolean refresh = System.getProperty("refresh") != null;

        if (Files.exists(file) || !refresh) {
            assertThat(BreakingChanges.between(Json.MAPPER.readTree(file), served))
                    .isEmpty();
        }
        if (refresh) {
            Files.createDirectories(COMMITTED);
            Files.writeString(file, served.toPrettyString() + "\n");
        }
    }

    @ParameterizedTest
    @EnumSource(Service.class)
    void everyOperationHasItsOwnIdAndEveryListIsPaged(Service service) {
        JsonNode document = document(service);

        assertThat(document.findValuesAsString("operationId")).doesNotHaveDuplicates();
        document.get("paths").forEachEntry((path, methods) -> {
            JsonNode answer = BreakingChanges.resolve(
                    document, methods.at("/get/responses/200/content/application~1json/schema"));
            assertThat(answer.path("type").asString("")).as(path).isNotEqualTo("array");
            if (answer.path("properties").has("items")
                    && answer.path("properties").has("next")) {
                assertThat(methods.at("/get/parameters").findValuesAsString("name"))
                        .as(path)
                        .contains("limit");
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1settlement~1api~1v1~1rates                 | get      |                       | is gone
            /paths/~1settlement~1api~1v1~1rates/get/parameters/0 | required | true                  | is now required
            /components/schemas/Receipt/properties              | position |                       | position is gone
            /components/schemas/Receipt/properties              | position | {"type": "string"}    | has another type
            /components/schemas/Receipt                         | required | []                    | may now be absent
            /components/schemas/RecordMeterInterval             | required | ["channel"]           | channel is now required
            /components/schemas/RecordMeterInterval/properties/channel | enum | ["M1"]             | lost the keyword M2
            /components/schemas/Receipt/properties              | more     | {"type": "string"}    |
            /components/schemas/RecordMeterInterval             | required | []                    |
            /paths                                              | /more    | {"get": {}}           |
            """)
    void aChangeIsCalledBreakingOnlyIfItIs(String object, String field, String value, String complaint) {
        JsonNode before = document(Service.SETTLEMENT);
        JsonNode after = before.deepCopy();
        ObjectNode changed = (ObjectNode) after.at(object);
        changed.remove(field);
        Optional.ofNullable(value).ifPresent(json -> changed.set(field, Json.MAPPER.readTree(json)));

        List<String> found = BreakingChanges.between(before, after);

        assertThat(found)
                .matches(all ->
                        complaint == null ? all.isEmpty() : all.toString().contains(complaint));
    }

    @Test
    void thePageThatBrowsesItFindsItsFiles() {
        List<String> files = Pattern.compile("(?:src|href|data-document)=\"([^\"]+)\"")
                .matcher(api.get("/dispatch/openapi").body())
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(files).hasSize(4).allMatch(file -> api.get(file).status() == 200);
    }

    private JsonNode document(Service service) {
        return api.get(service.api() + "/openapi.json").ok();
    }
}
