package io.busbar.platform.kafka;

import io.busbar.platform.DaemonThreads;
import io.busbar.platform.access.Caller;
import io.busbar.platform.feed.Feed;
import io.busbar.platform.feed.FeedPage;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.LogNotifications;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.NestedExceptionUtils;

/** Sends the feed to a topic, at least once: the cursor moves only when the brokers have acknowledged a page. */
final class KafkaPublisher implements SmartLifecycle, HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(KafkaPublisher.class);
    private static final int PAGE = 200;
    private static final Duration POLL = Duration.ofSeconds(1);

    private final Topic topic;
    private final TopicCursor cursor;
    private final Feed feed;
    private final EventLog log;
    private final Semaphore bell = new Semaphore(0);
    private volatile @Nullable Thread worker;
    private volatile @Nullable String fault;

    KafkaPublisher(Topic topic, TopicCursor cursor, Feed feed, EventLog log, LogNotifications notifications) {
        this.topic = topic;
        this.cursor = cursor;
        this.feed = feed;
        this.log = log;
        notifications.subscribe(Feed.ALL_TYPES, bell::release);
    }

    @Override
    public void start() {
        Thread thread = DaemonThreads.named("kafka-publisher").newThread(this::run);
        worker = thread;
        thread.start();
    }

    @Override
    public void stop() {
        Thread stopping = worker;
        worker = null;
        bell.release();
        try {
            if (stopping != null) {
                stopping.join(POLL.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        topic.close();
    }

    @Override
    public boolean isRunning() {
        return worker != null;
    }

    /** Always up: an outage only delays the topic, and is no reason to take the service away. */
    @Override
    public Health health() {
        long position = cursor.position();
        Health.Builder health =
                Health.up().withDetail("position", position).withDetail("lag", Math.max(0, log.head() - position));
        String reason = fault;
        return (reason == null ? health : health.withDetail("fault", reason)).build();
    }

    private void run() {
        try {
            while (isRunning()) {
                if (!publishNext() && bell.tryAcquire(POLL.toMillis(), TimeUnit.MILLISECONDS)) {
                    bell.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean publishNext() {
        try {
            boolean more = cursor.position() != log.head() && cursor.advance(this::sendAfter);
            fault = null;
            return more;
        } catch (RuntimeException e) {
            String reason =
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage());
            if (fault == null && isRunning()) {
                LOG.warn("Cannot publish to Kafka, and will keep trying: {}", reason);
            }
            fault = reason;
            return false;
        }
    }

    private FeedPage sendAfter(long position) {
        FeedPage page = feed.after(position, Feed.ALL_TYPES, PAGE, Caller.ADMINISTRATOR);
        topic.send(page.items());
        return page;
    }
}
