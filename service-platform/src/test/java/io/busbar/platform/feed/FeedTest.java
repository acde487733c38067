package io.busbar.platform.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Technology;
import io.busbar.platform.json.Json;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.testing.Api;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import io.busbar.platform.testing.ToyService.Measure;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FeedTest {
    private static final String EVENTS = "/settlement/api/v1/events";

    private final RunningService service = RunningService.shared(ToyService.class);
    private final long start = service.bean(EventLog.class).head();

    /** An open stream: the lines so far, and its end. */
    private record Following(List<String> lines, CompletableFuture<Void> end) {
        static Following open(Api api, String query, String... headers) {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(api.baseUrl() + EVENTS + "/stream" + query))
                    .headers("Authorization", "Bearer " + api.token(), "Accept", "text/event-stream");
            if (headers.length > 0) {
                request.headers(headers);
            }
            HttpResponse<Stream<String>> response = HttpClient.newHttpClient()
                    .sendAsync(request.build(), HttpResponse.BodyHandlers.ofLines())
                    .join();
            assertThat(response.statusCode()).isEqualTo(200);
            List<String> lines = new CopyOnWriteArrayList<>();
            return new Following(
                    lines,
                    CompletableFuture.runAsync(
                            () -> response.body().forEach(lines::add), task -> new Thread(task).start()));
        }

        List<String> subjects() {
            return lines.stream()
                    .filter(line -> line.startsWith("data: "))
                    .map(line -> Json.MAPPER
                            .readTree(line.substring(6))
                            .get("subject")
                            .asString())
                    .toList();
        }
    }

    @Test
    void pagesResumeFromAPositionInLogOrderWithoutInternalEvents() {
        service.submit(Measure.of("FEED-1", 0, 1), Measure.of("FEED-2", 0, 2));
        service.api().as("feed-internal", "viewer", "*");
        service.submit(Measure.of("FEED-3", 0, 3));

        JsonNode first = service.api().get(EVENTS + "?limit=2&after=" + start).ok();
        JsonNode second = service.api()
                .get(EVENTS + "?limit=2&after=" + first.get("next"))
                .ok();
        assertThat(subjects(first)).containsExactly("resource:FEED-1", "resource:FEED-2");
        assertThat(subjects(second)).containsExactly("resource:FEED-3");
        assertThat(List.of(first.get("more").asBoolean(), second.get("more").asBoolean()))
                .containsExactly(true, false);
        assertThat(second.get("next").asLong()).isEqualTo(start + 4);
        assertThat(first.at("/items/0/id").asString())
                .isEqualTo(service.bean(EventLog.class)
                        .entries(List.of(start + 1))
                        .get(0)
                        .eventId());
    }

    @Test
    void aReaderSeesOnlyTheirOwnersEventsAndMovesPastTheRest() {
        Api reader = service.api().as("feed-north", "viewer", "North Power");
        register("FEED-NORTH", "North Power");
        register("FEED-SOUTH", "South Power");
        long head = service.submit(Measure.of("FEED-NORTH", 0, 1), Measure.of("FEED-SOUTH", 0, 1))
                .position();

        JsonNode page = reader.get(EVENTS + "?after=" + start).ok();
        assertThat(subjects(page)).containsExactly("facility:FEED-NORTH", "resource:FEED-NORTH");
        assertThat(page.get("next").asLong()).isEqualTo(head);
        assertThat(subjects(reader.get(EVENTS + "?type=facility-registered&after=" + start)
                        .ok()))
                .containsExactly("facility:FEED-NORTH");
    }

    @Test
    void whatCannotBeAnsweredIsRefusedWithItsCause() {
        assertThat(service.api().get(EVENTS + "?after=" + (start + 1)).body()).contains("is not in this log");
        assertThat(service.api().get(EVENTS + "?type=token-created").body()).contains("must be one of");
        assertThat(service.api().get(EVENTS + "?limit=0").status()).isEqualTo(422);
        assertThat(service.api().get(EVENTS + "/stream").body()).contains("Accept: text/event-stream");
        assertThat(service.api()
                        .send("GET", EVENTS + "/stream?after=-1", new byte[0], "Accept", "text/event-stream")
                        .body())
                .contains("is not in this log");
        assertThat(service.api().get(EVENTS + "/schemas/token-created.v1.json").status())
                .isEqualTo(404);
    }

    @Test
    void aStreamResumesAtLastEventIdIsWokenByNewEventsAndEndsWithItsToken() {
        Api reader = service.api().as("feed-stream", "viewer", "*");
        long seen = service.submit(Measure.of("SSE-1", 0, 1)).position();
        service.submit(Measure.of("SSE-2", 0, 1));
        Following stream = Following.open(reader, "?after=0", "Last-Event-ID", Long.toString(seen));
        await().until(() -> stream.subjects().size() == 1);

        // The wait is shorter than the heartbeat, so only a notification can end it.
        long live = service.submit(Measure.of("SSE-3", 0, 1)).position();
        await().until(() -> stream.subjects().size() == 2);
        assertThat(stream.lines()).contains("id: " + live);

        service.api()
                .send("DELETE", "/settlement/api/v1/tokens/feed-stream", new byte[0])
                .ok();
        service.submit(Measure.of("SSE-4", 0, 1));
        await().until(stream.end()::isDone);
        assertThat(stream.subjects()).containsExactly("resource:SSE-2", "resource:SSE-3");
    }

    @Test
    void anOpenStreamDoesNotHoldUpAGracefulShutdown() {
        RunningService stopping = RunningService.start(ToyService.class);
        Following stream = Following.open(stopping.api(), "");
        CompletableFuture<Void> stopped = CompletableFuture.runAsync(stopping::close);
        await().until(() -> stopped.isDone() && stream.end().isDone());
        assertThat(stream.end()).isCompleted();
    }

    private void register(String id, String owner) {
        service.given(Facilities.named(id)
                .with("bess", Technology.BATTERY, 10)
                .where(facility -> facility.owner = owner)
                .events(null));
    }

    private static List<String> subjects(JsonNode page) {
        return page.get("items")
                .valueStream()
                .map(event -> event.get("subject").asString())
                .toList();
    }
}
