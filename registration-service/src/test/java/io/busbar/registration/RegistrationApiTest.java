package io.busbar.registration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.time.DayRange;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Role;
import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.command.Submission;
import io.busbar.platform.json.Json;
import io.busbar.platform.testing.Api;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.web.NotFound;
import io.busbar.registration.facility.CorrectFacility;
import io.busbar.registration.facility.FacilityDay;
import io.busbar.registration.facility.FacilityQueries;
import io.busbar.registration.facility.FacilityRecord;
import io.busbar.registration.resource.ResourceQueries;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistrationApiTest {
    private static final String ROOT = "/registration/api/v1";
    private static final String FACILITY = """
            {"id": "%s", "owner": "Example Power", "pnodeId": 1, "zone": "PSEG", "maxOutputMw": 100, "marketStart": "2025-01-01",
             "components": [{"id": "pv", "technology": "tracking-solar", "mw": 100},
                            {"id": "bess", "technology": "battery", "mw": 25, "mwh": 150, "durationHours": 6}],
             "metering": {"case": "1b"}, "operating": {"startMinutes": 5},
             "elections": [{"classification": "open-loop-hybrid", "noticeDate": "2024-06-01", "effective": "2025-01-01"}]}""";

    private final RunningService service = RunningService.shared(RegistrationService.class);
    private final Api api = service.api();

    @Test
    void eachDayHasTheClassificationThenInForce() {
        register("A-DAYS");
        service.clock().moveTo("2026-05-30T23:59-04:00");
        elect("A-DAYS", "co-located").ok();
        assertThat(resourcesOn("A-DAYS", "2024-12-31")).isEmpty();
        assertThat(resourcesOn("A-DAYS", "2026-12-31")).containsExactly("A-DAYS");
        assertThat(resourcesOn("A-DAYS", "2027-01-01")).containsExactly("A-DAYS.pv", "A-DAYS.bess");
        assertThat(api.get(ROOT + "/resources/A-DAYS.bess/capacity?day=2027-01-01")
                        .ok()
                        .at("/effectiveNameplate/mw")
                        .asInt())
                .isEqualTo(20);
        assertThat(api.get(ROOT + "/resources/A-DAYS/capacity?day=2027-01-01").body())
                .contains("takes part as A-DAYS.pv, A-DAYS.bess");
        api.send("DELETE", ROOT + "/facilities/A-DAYS/elections/2027-01-01", new byte[0])
                .ok();
        assertThat(resourcesOn("A-DAYS", "2027-01-01")).containsExactly("A-DAYS");
    }

    @Test
    void noticeIsGivenOnTheEasternDayOfTheClock() {
        register("A-LATE");
        service.clock().moveTo("2026-05-31T00:00-04:00");
        Api.Answer answer = elect("A-LATE", "co-located");
        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.json().at("/problems/0/rule").asString()).isEqualTo("election-notice");
        assertThat(api.get(ROOT + "/facilities/A-LATE/election-options")
                        .ok()
                        .at("/options/0/effective")
                        .asString())
                .isEqualTo("2028-01-01");
    }

    @RepeatedTest(5)
    void ofTwoConflictingElectionsAtOnceExactlyOneIsAccepted(RepetitionInfo run) {
        String id = "A-RACE" + run.getCurrentRepetition();
        register(id);
        service.clock().moveTo("2026-03-01T12:00-05:00");
        ExecutorService senders = Executors.newFixedThreadPool(2);
        List<CompletableFuture<Api.Answer>> answers = Stream.of("co-located", "closed-loop-hybrid")
                .map(choice -> CompletableFuture.supplyAsync(() -> elect(id, choice), senders))
                .toList();
        senders.shutdown();
        assertThat(answers).extracting(answer -> answer.join().status()).containsExactlyInAnyOrder(200, 422);
        assertThat(api.get(ROOT + "/facilities/" + id).as(FacilityRecord.class).elections())
                .hasSize(2);
    }

    @Test
    void aCorrectionAddsAVersionAndWhatItLeavesAmissIsAFinding() {
        register("A-FIX");
        String corrected = FACILITY.formatted("A-FIX")
                .replace("\"zone\"", "\"effective\": \"2026-02-10\", \"canChargeFromGrid\": false, \"zone\"");
        api.send("PUT", ROOT + "/facilities/A-FIX", corrected.getBytes(UTF_8), "Content-Type", "application/json")
                .ok();
        assertThat(api.get(ROOT + "/facilities/A-FIX").as(FacilityRecord.class).versions())
                .extracting(FacilityRecord.DataVersion::effective)
                .containsExactly(null, LocalDate.parse("2026-02-10"));
        assertThat(findings("A-FIX", "month=2026-01")).isEmpty();
        assertThat(findings("A-FIX", "month=2026-02")).containsExactly("classification 2026-02-10 to 2026-02-28");
    }

    @Test
    void daysWithNoElectionAreOneFindingAcrossAChangeOfPhase() {
        api.post(
                        ROOT + "/facilities",
                        FACILITY.formatted("A-GAP")
                                .replace("\"effective\": \"2025-01-01\"", "\"effective\": \"2025-09-01\""))
                .ok();
        assertThat(findings("A-GAP", "from=2024-01-01&to=2026-01-01"))
                .containsExactly("classification 2025-01-01 to 2025-08-31");
    }

    @Test
    void aDryRunStoresNothing() {
        assertThat(api.post(ROOT + "/facilities?dryRun=true", FACILITY.formatted("A-DRY"))
                        .as(Receipt.class)
                        .events())
                .isEqualTo(2);
        assertThat(api.get(ROOT + "/facilities/A-DRY").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "zone": "PSEG",       | ''                  | 400 | zone
            "pnodeId": 1,         | ''                  | 400 | pnodeId
            "zone"                | "zones": 1, "zone"  | 400 | zones
            "maxOutputMw": 100    | "maxOutputMw": 0    | 422 | maxOutputMw
            2024-06-01            | +999999-06-01       | 422 | elections[0].noticeDate
            """)
    void aBadBodyIsAnsweredWithItsField(String good, String bad, int status, String field) {
        Api.Answer answer =
                api.post(ROOT + "/facilities", FACILITY.formatted("A-BAD").replace(good, bad));
        assertThat(answer.status()).as(answer.body()).isEqualTo(status);
        assertThat(answer.json().at("/problems/0/column").asString()).isEqualTo(field);
    }

    @Test
    void capacityValuesAndObligationsAreServed() {
        register("A-ELCC");
        String resource = ROOT + "/resources/A-ELCC";
        assertThat(api.get(resource + "/elcc/class-split?classTotalMw=2640&classGenerationMw=3000&classStorageMw=1600"
                                + "&generationElcc=0.5&performanceAdjuster=1.1&eford=0.1")
                        .body())
                .contains("\"mw\":71.03125", "tracking solar + 6-hour storage, open loop", "for comparison only");
        assertThat(api.get(resource + "/elcc/marginal?rating=0.4&performanceAdjustment=1")
                        .ok()
                        .at("/value/mw")
                        .asInt())
                .isEqualTo(40);
        assertThat(api.get(resource + "/elcc/marginal?rating=0.4").status()).isEqualTo(400);
        assertThat(api.get(resource + "/elcc/marginal?rating=much&performanceAdjustment=1")
                        .status())
                .isEqualTo(400);
        assertThat(api.get(resource + "/obligations")
                        .ok()
                        .at("/reactiveTests/0/unitType")
                        .asString())
                .isEqualTo("ac-coupled-hybrid");
        assertThat(api.get(ROOT + "/reactive-tests").ok().get("total").asInt()).isEqualTo(7);
        assertThat(api.get(ROOT + "/facilities?limit=1").ok().get("items").size())
                .isOne();
    }

    @Test
    void anotherOwnerSeesNothingAndChangesNothing() {
        api.post(
                        ROOT + "/facilities",
                        FACILITY.formatted("A-MINE").replaceAll("\"elections\": .*]", "\"elections\": []"))
                .ok();
        Caller rival = new Caller("rival", Set.of(Role.TRADER), Set.of("Other Power"));
        FacilityQueries queries = service.bean(FacilityQueries.class);
        assertThat(queries.facilities(rival, null)).isEmpty();
        assertThat(queries.findings(rival, DayRange.ALWAYS)).isEmpty();
        assertThatThrownBy(() -> queries.electionOptions(rival, "A-MINE", null)).isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> service.bean(ResourceQueries.class).obligations(rival, "A-MINE", null))
                .hasMessage("no facility or resource 'A-MINE' is registered");
        Facility theirs = Facilities.solarAndBattery("A-MINE")
                .where(site -> site.owner = "Other Power")
                .build();
        assertThatThrownBy(() -> service.bean(CommandDesk.class)
                        .submit(Submission.by(rival, "api"), new CorrectFacility(theirs, null, List.of())))
                .hasMessageContaining("unknown-resource");
    }

    private void register(String id) {
        api.post(ROOT + "/facilities", FACILITY.formatted(id)).ok();
    }

    private Api.Answer elect(String id, String classification) {
        return api.post(
                ROOT + "/facilities/" + id + "/elections",
                "{\"classification\": \"%s\", \"effective\": \"2027-01-01\"}".formatted(classification));
    }

    private List<String> resourcesOn(String id, String day) {
        return api
                .get(ROOT + "/facilities/" + id + "/classification?day=" + day)
                .as(FacilityDay.class)
                .resources()
                .stream()
                .map(FacilityDay.ResourceSummary::id)
                .toList();
    }

    private List<String> findings(String id, String period) {
        return api.get(ROOT + "/findings?" + period)
                .ok()
                .get("items")
                .valueStream()
                .map(item -> Json.MAPPER.treeToValue(item, Finding.class))
                .filter(finding -> finding.resource().equals(id))
                .map(finding -> finding.rule() + " " + finding.period())
                .toList();
    }
}
