package io.busbar.platform.feed;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.Service;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Identity;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.web.NotFound;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Service.ANY_API + "/events")
@Requires(Permission.READ)
class FeedRoutes {
    private final Feed feed;
    private final FeedStreams streams;

    FeedRoutes(Feed feed, FeedStreams streams) {
        this.feed = feed;
        this.streams = streams;
    }

    @Operation(summary = "The published events after a position, as CloudEvents in log order")
    @GetMapping
    FeedPage listEvents(
            @PathVariable Service service,
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(required = false) @Nullable List<String> type,
            @RequestParam(defaultValue = "200") int limit,
            Caller caller) {
        return feed.after(after, wanted(type), limit, caller);
    }

    @Operation(summary = "The same as server-sent events, without end; needs Accept: text/event-stream")
    @GetMapping("/stream")
    void streamEvents(
            @PathVariable Service service,
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(required = false) @Nullable List<String> type,
            @RequestHeader(name = "Last-Event-ID", required = false) @Nullable Long lastEventId,
            HttpServletRequest request,
            HttpServletResponse response) {
        // A client that waits for a whole answer would wait for ever.
        if (!request.getMethod().equals("GET")
                || !String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_EVENT_STREAM_VALUE)) {
            throw Refusal.of(Problem.input("this answer never ends; ask for it with Accept: text/event-stream"));
        }
        Identity reader = (Identity) request.getAttribute(Identity.ATTRIBUTE);
        streams.follow(requireNonNullElse(lastEventId, after), wanted(type), reader, response);
    }

    @Operation(summary = "The feed's contract, in AsyncAPI")
    @GetMapping("/asyncapi.json")
    ResponseEntity<byte[]> eventContract(@PathVariable Service service) throws IOException {
        return document("asyncapi.json");
    }

    @Operation(summary = "The JSON Schema of one version of an event type, such as statement-issued.v1.json")
    @GetMapping("/schemas/{name}")
    ResponseEntity<byte[]> eventSchema(@PathVariable Service service, @PathVariable String name) throws IOException {
        if (!name.matches("[a-z-]+\\.v\\d+\\.json")) {
            throw new NotFound("a schema is named like statement-issued.v1.json");
        }
        return document("schemas/" + name);
    }

    private static List<String> wanted(@Nullable List<String> types) {
        return types == null || types.isEmpty() ? Feed.ALL_TYPES : types;
    }

    private static ResponseEntity<byte[]> document(String path) throws IOException {
        try (InputStream in = FeedRoutes.class.getResourceAsStream("/events/" + path)) {
            if (in == null) {
                throw new NotFound("there is no " + path);
            }
            return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(in.readAllBytes());
        }
    }
}
