package io.busbar.platform.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.busbar.kernel.meter.MeterIntervalsRecorded;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import io.busbar.platform.testing.ToyService.Measure;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

class EventLogTest {
    private final RunningService service = RunningService.shared(ToyService.class);
    private final EventLog log = service.bean(EventLog.class);
    private final JdbcTemplate jdbc = service.bean(JdbcTemplate.class);

    @Test
    void javaComputesTheChainThatTheDatabaseStored() {
        service.submit(Measure.of("CHAIN-é", 0, 1), Measure.of("CHAIN-é", 1, 2));
        String hash = StoredEvent.GENESIS;
        long position = 0;
        for (StoredEvent event : log.scan(0, log.head()).toList()) {
            hash = StoredEvent.link(hash, event.digest());
            assertThat(event.hash()).isEqualTo(hash);
            assertThat(event.position()).isEqualTo(++position);
        }
        assertThat(position).isEqualTo(log.head()).isPositive();
    }

    @Test
    void eventsAreReadableTextUnderStableNames() {
        long position = service.submit(Measure.of("TEXT", 0, 100)).position();
        StoredEvent stored = log.stored(List.of(position)).get(0);
        assertThat(stored.type() + " " + stored.version()).isEqualTo("meter-intervals-recorded 1");
        assertThat(stored.payload()).contains("\"channel\":\"M1\"", "\"values\":[100]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"update log.event set payload = ''", "delete from log.event", "truncate log.event"})
    void theDatabaseRefusesToChangeIt(String sql) {
        assertThatThrownBy(() -> jdbc.execute(sql)).rootCause().hasMessageContaining("append-only");
    }

    @Test
    void aWriterWaitsForAnEarlierOneToCommitSoNoReaderSkipsAnEvent() {
        CompletableFuture<Receipt> second = service.bean(TransactionTemplate.class)
                .execute(transaction -> {
                    jdbc.update("""
                    insert into log.event (event_id, aggregate_type, stream, sequence, type, version, metadata,
                                           payload, ends_transaction)
                    select 'late', aggregate_type, 'late', 0, type, version, metadata, payload, true
                    from log.event where false""");
                    var waiting = CompletableFuture.supplyAsync(() -> service.submit(Measure.of("LATE", 0, 1)));
                    await().until(() -> !jdbc.queryForList(
                                    "select 1 from pg_locks where locktype = 'advisory' and not granted")
                            .isEmpty());
                    assertThat(waiting).isNotDone();
                    return waiting;
                });
        assertThat(second.join().position()).isEqualTo(log.head());
    }

    @Test
    void anInstantNeverFallsInsideASubmission() {
        long before = service.submit(Measure.of("INSTANT", 0, 1)).position();
        long after = service.submit(Measure.of("INSTANT", 1, 1), Measure.of("INSTANT", 2, 1))
                .position();
        List<LogEntry> entries = log.entries(List.of(before + 1, after));
        assertThat(log.headAt(entries.get(0).recordedAt())).isEqualTo(before);
        assertThat(log.headAt(entries.get(1).recordedAt())).isEqualTo(after);
    }

    @Test
    void axonRunsOnTheJdbcStore() {
        service.submit(Measure.of("AXON", 0, 1), Measure.of("AXON", 1, 1));
        assertThat(service.bean(EventStorageEngine.class)).isInstanceOf(JdbcEventStorageEngine.class);
        assertThat(service.bean(EventStore.class)
                        .readEvents("toy/AXON/2026-02-03")
                        .asStream())
                .map(message -> (Object) message.getPayloadType())
                .containsExactly(MeterIntervalsRecorded.class, MeterIntervalsRecorded.class);
    }

    @Test
    void notificationsResumeAfterTheirConnectionIsCut() {
        AtomicInteger heard = new AtomicInteger();
        Runnable unsubscribe = service.bean(LogNotifications.class)
                .subscribe(List.of("meter-intervals-recorded"), heard::incrementAndGet);
        await().until(() -> !jdbc.queryForList("""
                        select pg_terminate_backend(pid) from pg_stat_activity
                        where datname = current_database() and query = 'listen busbar_log'""").isEmpty());
        await().until(() -> heard.getAndSet(0) > 0);
        service.submit(Measure.of("HEARD", 0, 1));
        await().until(() -> heard.get() > 0);
        unsubscribe.run();
    }
}
