package io.busbar.settlement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Technology;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.StoredEvent;
import io.busbar.platform.testing.Api;
import io.busbar.platform.testing.RunningService;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** The platform's keys, on real commands and imports. */
class IdempotencyTest {

    private static final RunningService SERVICE = RunningService.shared(SettlementService.class);
    private static final String ROOT = "/settlement/api/v1";

    private final Api api = SERVICE.api();
    private final EventLog log = SERVICE.bean(EventLog.class);
    private final JdbcTemplate jdbc = SERVICE.bean(JdbcTemplate.class);
    private final String id = "KEYED-" + UUID.randomUUID();
    private final String key = UUID.randomUUID().toString();

    @BeforeEach
    void register() {
        SERVICE.given(Facilities.named(id).with("bess", Technology.BATTERY, 100).events(null));
    }

    @Test
    void aLateRepeatGivesTheFirstAnswerAndDoesNotUndoACorrection() {
        Api.Answer first = record(api, key, "", 5);
        long corrected = record(api, key + "-2", "", 6).ok().get("position").asLong();

        Api.Answer repeat = record(api, key, "", 5);

        assertThat(repeat.ok()).isEqualTo(first.ok());
        assertThat(repeat.header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(log.head()).isEqualTo(corrected);
    }

    @Test
    void theSameKeyWithAnotherRequestIsRefusedButAnotherUserMayUseIt() {
        record(api, key, "", 5).ok();

        assertThat(record(api, key, "", 6).body()).contains("422", "was used for another request");
        assertThat(record(api.as("other-" + key, "analyst", "*"), key, "", 6)
                        .ok()
                        .get("corrected")
                        .asInt())
                .isOne();
    }

    @Test
    void aRefusalOrADryRunDoesNotUseTheKeyUp() {
        record(api, key, "?dryRun=true", 4).ok();
        assertThat(keyed(api, key, "/meter-intervals", "{}").status()).isEqualTo(400);

        assertThat(record(api, key, "", 5).ok().get("added").asInt()).isOne();
    }

    @Test
    void aCrashBetweenTheCommitAndTheAnswerStillDoesNothingTwice() {
        JsonNode first = record(api, key, "", 5).ok();
        jdbc.update(
                "update settlement.idempotency_key set answer = null, used_at = now() - interval '1 minute' where key = ?",
                key);
        long corrected = record(api, key + "-2", "", 6).ok().get("position").asLong();

        assertThat(record(api, key, "", 5).ok()).isEqualTo(first);
        assertThat(log.head()).isEqualTo(corrected);
    }

    @Test
    void eventsDoNotLandWithoutTheirKey() {
        long before = log.head();
        jdbc.execute("alter table settlement.idempotency_key add constraint broken check (key <> '%s')".formatted(key));
        try {
            assertThat(record(api, key, "", 5).status()).isEqualTo(500);
        } finally {
            jdbc.execute("alter table settlement.idempotency_key drop constraint broken");
        }
        assertThat(log.head()).isEqualTo(before);
    }

    @Test
    void concurrentRepeatsOfAnImportAllGetTheOneReport() {
        String file = "resource,start,end,mw\n%s,2026-02-03T00:00-05:00,2026-02-04T00:00-05:00,3\n".formatted(id);
        long before = log.head();
        ExecutorService senders = Executors.newFixedThreadPool(8);

        List<CompletableFuture<JsonNode>> reports = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> keyed(api, key, "/imports?name=meter.csv", file).ok(), senders))
                .limit(8)
                .toList();
        senders.shutdown();

        assertThat(reports.stream().map(CompletableFuture::join).distinct())
                .singleElement()
                .satisfies(report -> {
                    assertThat(report.get("added").asInt()).isPositive();
                    assertThat(log.head())
                            .isEqualTo(before + report.get("events").asInt());
                });
    }

    @Test
    void commandsSentTogetherAndTwiceEachGetTheReceiptOfTheirOwnEvent() {
        long before = log.head();
        ExecutorService senders = Executors.newFixedThreadPool(8);

        List<LocalDate> days = LocalDate.parse("2026-02-01")
                .datesUntil(LocalDate.parse("2026-02-21"))
                .flatMap(day -> Stream.of(day, day))
                .toList();
        List<CompletableFuture<JsonNode>> receipts = days.stream()
                .map(day -> CompletableFuture.supplyAsync(
                        () -> keyed(api, key + day, "/meter-intervals", command(day, 5))
                                .ok(),
                        senders))
                .toList();
        senders.shutdown();

        assertThat(receipts).zipSatisfy(days, (receipt, day) -> {
            assertThat(receipt.join().get("added").asInt()).isOne();
            assertThat(log.stored(List.of(receipt.join().get("position").asLong())))
                    .extracting(StoredEvent::stream)
                    .containsExactly("meter/" + id + "/" + day);
        });
        assertThat(log.head()).isEqualTo(before + 20);
    }

    @Test
    void aKeyIsForgottenAfterThirtyDays() {
        record(api, key + "-29", "", 5).ok();
        record(api, key + "-31", "", 6).ok();
        for (int age : List.of(29, 31)) {
            jdbc.update(
                    "update settlement.idempotency_key set used_at = now() - ? * interval '1 day' where key = ?",
                    age,
                    key + "-" + age);
        }

        record(api, key, "", 7).ok();

        assertThat(record(api, key + "-29", "", 8).status()).isEqualTo(422);
        assertThat(record(api, key + "-31", "", 8).ok().get("corrected").asInt())
                .isOne();
    }

    @Test
    void aNewTokensSecretIsKeptNowhere() {
        String request = "{\"name\": \"%s\", \"roles\": [\"viewer\"], \"owners\": []}".formatted(key);
        keyed(api, key, "/tokens", request).ok();

        assertThat(jdbc.queryForObject(
                        "update settlement.idempotency_key set used_at = now() - interval '1 minute' where key = ? returning answer",
                        String.class,
                        key))
                .isNull();
        assertThat(keyed(api, key, "/tokens", request).body()).contains("shown only once");
    }

    private Api.Answer record(Api sender, String withKey, String query, int mw) {
        return keyed(sender, withKey, "/meter-intervals" + query, command(LocalDate.parse("2026-02-03"), mw));
    }

    private String command(LocalDate day, int mw) {
        return "{\"resource\": \"%s\", \"start\": \"%sT12:00-05:00\", \"mw\": %d}".formatted(id, day, mw);
    }

    private static Api.Answer keyed(Api sender, String withKey, String path, String body) {
        String type = path.startsWith("/imports") ? "text/csv" : "application/json";
        return sender.send("POST", ROOT + path, body.getBytes(UTF_8), "Content-Type", type, "Idempotency-Key", withKey);
    }
}
