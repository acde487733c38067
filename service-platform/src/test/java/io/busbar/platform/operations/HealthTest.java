package io.busbar.platform.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.Provenance;
import io.busbar.platform.testing.Api;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

class HealthTest {

    private final RunningService service = RunningService.shared(ToyService.class);

    @Test
    void livenessAndReadinessAreOpenAndTellNothingElse() {
        for (String probe : List.of("liveness", "readiness")) {
            assertThat(service.api(null).get("/settlement/health/" + probe).body())
                    .isEqualTo("{\"status\":\"up\"}");
        }
        assertThat(service.api(null).get("/settlement/health").status()).isEqualTo(401);
        assertThat(service.api(null).get("/settlement/metrics").status()).isEqualTo(401);
    }

    @Test
    void aStuckProjectionShowsInHealthAndMetricsButItsCauseOnlyToWhoSeesAll() {
        Api monitor = service.api().as("monitor", "viewer");
        JdbcTemplate jdbc = service.bean(JdbcTemplate.class);
        jdbc.execute("alter table settlement.event_index add constraint ill check (subject <> 'resource:ILL')");
        try {
            service.submit(ToyService.Measure.of("ILL", 0, 1));

            await().until(() -> monitor.get("/settlement/health").status() == 503);
            JsonNode projection = monitor.get("/settlement/health").json().at("/projections/0");
            assertThat(projection.get("lag").asLong()).isPositive();
            assertThat(projection.toString()).contains("\"stuck\":true").doesNotContain("ILL");
            assertThat(service.api().get("/settlement/health").body()).contains("ILL");
            assertThat(monitor.get("/settlement/metrics").body())
                    .contains(
                            "busbar_projection_stuck{projection=\"event-index\",service=\"settlement\"} 1",
                            "busbar_log_head",
                            "http_server_requests");
            monitor.get("/settlement/health/readiness").ok();
        } finally {
            jdbc.execute("alter table settlement.event_index drop constraint ill");
        }
        await().atMost(Duration.ofSeconds(30))
                .until(() -> monitor.get("/settlement/health").status() == 200);
    }

    @Test
    void aCorrelationIdIsAnsweredAndRecordedWithTheEventsUnlessItIsOdd() {
        Api.Answer answer = service.api()
                .send(
                        "POST",
                        "/settlement/api/v1/tokens",
                        "{\"name\": \"correlated\", \"roles\": [\"viewer\"], \"owners\": []}".getBytes(UTF_8),
                        "Content-Type",
                        "application/json",
                        RequestLog.HEADER,
                        "order-17");

        assertThat(answer.header(RequestLog.HEADER)).isEqualTo("order-17");
        assertThat(service.bean(EventLog.class)
                        .entries(List.of(answer.ok().get("position").asLong()))
                        .get(0)
                        .metadata()
                        .provenance())
                .isEqualTo(Provenance.of("administrator", "api").correlatedBy("order-17"));
        assertThat(service.api()
                        .send("GET", "/settlement/health", new byte[0], RequestLog.HEADER, "<b>")
                        .header(RequestLog.HEADER))
                .hasSize(36);
    }
}
