package io.busbar.platform.log;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.axonframework.eventhandling.DomainEventData;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.jdbc.EventSchema;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.axonframework.serialization.Serializer;
import org.axonframework.spring.jdbc.SpringDataSourceConnectionProvider;
import org.axonframework.spring.messaging.unitofwork.SpringTransactionManager;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;

/** Axon's JDBC storage engine on Busbar's table. Aggregates load and save through the thread's {@link Append}. */
@Component
public class LogStorageEngine extends JdbcEventStorageEngine {
    private static final EventSchema SCHEMA = EventSchema.builder()
            .eventTable("log.event")
            .globalIndexColumn("position")
            .eventIdentifierColumn("event_id")
            .typeColumn("aggregate_type")
            .aggregateIdentifierColumn("stream")
            .sequenceNumberColumn("sequence")
            .payloadTypeColumn("type")
            .payloadRevisionColumn("version")
            .timestampColumn("recorded_at")
            .metaDataColumn("metadata")
            .payloadColumn("payload")
            .build();
    private static final ThreadLocal<Append> CURRENT = new ThreadLocal<>();

    private final JdbcTemplate jdbc;
    private final EventLog log;
    private final EventCodec codec;
    private final RecentStreams recent;

    LogStorageEngine(
            DataSource database,
            PlatformTransactionManager transactions,
            JdbcTemplate jdbc,
            EventLog log,
            EventCodec codec) {
        super(JdbcEventStorageEngine.builder()
                .connectionProvider(new SpringDataSourceConnectionProvider(database))
                .transactionManager(new SpringTransactionManager(transactions))
                .schema(SCHEMA)
                .dataType(String.class)
                .eventSerializer(codec)
                .snapshotSerializer(codec)
                .upcasterChain(codec.upcasters()));
        this.jdbc = jdbc;
        this.log = log;
        this.codec = codec;
        this.recent = new RecentStreams(log, codec);
    }

    /**
     * Takes the append lock for the rest of the current transaction. Taken before any aggregate is loaded, it makes
     * commands serial across all processes, so none decides on a stale state and there is no write race to retry.
     */
    public void lock() {
        jdbc.execute("select log.lock_for_append()");
    }

    /** Runs work whose aggregates read and write through one {@link Append}. The caller holds the {@link #lock}. */
    public <T> T appending(Function<Append, T> work) {
        if (inAppend()) {
            throw new IllegalStateException("submissions do not nest: send all commands to one sink");
        }
        try (BackgroundWrite writes = new BackgroundWrite(jdbc)) {
            Append append = new Append(jdbc, writes, log, codec, recent);
            CURRENT.set(append);
            return work.apply(append);
        } finally {
            CURRENT.remove();
        }
    }

    /** Whether this thread may see events that are not yet committed. */
    public boolean inAppend() {
        return CURRENT.get() != null;
    }

    @Override
    protected void appendEvents(List<? extends EventMessage<?>> events, Serializer serializer) {
        Append append = requireNonNull(CURRENT.get(), "events are appended only through the command desk");
        events.forEach(event -> append.add((DomainEventMessage<?>) event));
    }

    @Override
    public DomainEventStream readEvents(String stream, long firstSequence) {
        Append append = CURRENT.get();
        return append == null || firstSequence > 0 ? super.readEvents(stream, firstSequence) : append.read(stream);
    }

    @Override
    protected Object readTimeStamp(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    /** Aggregates are small, so there are no snapshots. */
    @Override
    protected Stream<? extends DomainEventData<?>> readSnapshotData(String stream) {
        return Stream.empty();
    }
}
