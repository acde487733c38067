package io.busbar.platform.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.busbar.platform.Unavailable;
import io.busbar.platform.access.Identity;
import io.busbar.platform.access.token.Tokens;
import io.busbar.platform.json.Json;
import io.busbar.platform.log.LogNotifications;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Follows the feed as server-sent events, each stream on its request's own thread. */
@Component
class FeedStreams {
    /** A quarter of the web server's threads. */
    private static final int MAX_STREAMS = 50;

    private static final int PAGE = 200;

    private final Feed feed;
    private final LogNotifications notifications;
    private final Tokens tokens;
    private final Duration heartbeat;
    private final Semaphore room = new Semaphore(MAX_STREAMS);
    private final Set<Semaphore> bells = ConcurrentHashMap.newKeySet();
    private volatile boolean closing;

    FeedStreams(
            Feed feed,
            LogNotifications notifications,
            Tokens tokens,
            @Value("${busbar.feed.heartbeat:15s}") Duration heartbeat) {
        this.feed = feed;
        this.notifications = notifications;
        this.tokens = tokens;
        this.heartbeat = heartbeat;
    }

    /** Returns when the reader leaves, their sign-in lapses or the service stops. */
    void follow(long position, List<String> types, Identity reader, HttpServletResponse response) {
        if (!room.tryAcquire()) {
            throw new Unavailable(
                    "%d streams are open already; page through the feed, or try later".formatted(MAX_STREAMS));
        }
        Semaphore bell = new Semaphore(0);
        bells.add(bell);
        Runnable unsubscribe = notifications.subscribe(types, bell::release);
        try {
            // Before anything is sent, a refusal can still be a problem document.
            FeedPage page = feed.after(position, types, PAGE, reader.caller());
            response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
            response.setHeader("X-Accel-Buffering", "no");
            do {
                send(page, response);
                if (!page.more() && !closing && bell.tryAcquire(heartbeat.toMillis(), TimeUnit.MILLISECONDS)) {
                    bell.drainPermits();
                }
                page = feed.after(page.next(), types, PAGE, reader.caller());
            } while (!closing && holds(reader));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException e) {
            // Once begun, a stream can only end. The reader's next request is told what is wrong.
            if (e instanceof RuntimeException fault && !response.isCommitted()) {
                throw fault;
            }
        } finally {
            unsubscribe.run();
            bells.remove(bell);
            room.release();
        }
    }

    /** Comes before the web server begins to wait for running requests. */
    @EventListener(ContextClosedEvent.class)
    void endAll() {
        closing = true;
        bells.forEach(Semaphore::release);
    }

    /** Asked after a page is read and before it is sent, so nothing recorded after a revocation gets out. */
    private boolean holds(Identity reader) {
        return (reader.expires() == null || Instant.now().isBefore(reader.expires()))
                && (reader.tokenHash() == null
                        || tokens.withHash(reader.tokenHash()).isPresent());
    }

    private static void send(FeedPage page, HttpServletResponse response) throws IOException {
        OutputStream out = response.getOutputStream();
        for (FeedEvent event : page.items()) {
            out.write("id: %s\ndata: %s\n\n"
                    .formatted(event.position(), Json.MAPPER.writeValueAsString(event))
                    .getBytes(UTF_8));
        }
        // An id alone moves the reader's Last-Event-ID without being an event, and keeps proxies from timing out.
        out.write("id: %d\n\n".formatted(page.next()).getBytes(UTF_8));
        out.flush();
    }
}
