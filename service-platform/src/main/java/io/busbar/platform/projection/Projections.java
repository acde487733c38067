package io.busbar.platform.projection;

import static java.util.Objects.requireNonNull;

import io.busbar.platform.DaemonThreads;
import io.busbar.platform.log.EventCodec;
import io.busbar.platform.log.EventLog;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.DependsOn;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs this process's projections, and lets a read wait for the writes before it. */
@Component
@DependsOn("migrations")
public class Projections implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Projections.class);
    /** Long enough for the claims of a killed process to lapse. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ObjectProvider<Projection> declared;
    private final JdbcTemplate jdbc;
    private final EventLog log;
    private final Processors processors;
    private final Instances instances;
    private final TransactionTemplate transactions;
    private final TransactionTemplate snapshots;
    private final Map<Projection, RunningProjection> running = new ConcurrentHashMap<>();
    private final ScheduledExecutorService supervisor =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("projection-supervisor"));
    private volatile boolean started;

    Projections(
            ObjectProvider<Projection> declared,
            JdbcTemplate jdbc,
            EventLog log,
            Processors processors,
            Instances instances,
            PlatformTransactionManager manager) {
        this.declared = declared;
        this.jdbc = jdbc;
        this.log = log;
        this.processors = processors;
        this.instances = instances;
        this.transactions = new TransactionTemplate(manager);
        this.snapshots = new TransactionTemplate(manager);
        snapshots.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        snapshots.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    }

    /**
     * Runs a query once a projection has applied the log up to {@code position}.
     *
     * <p>Progress and query share one snapshot, so a rebuild can delay an answer but never thin it out. A projection
     * that is stuck gives {@link Unavailable}.
     */
    public <T> T read(Projection projection, long position, Supplier<T> query) {
        RunningProjection followed = requireNonNull(running.get(projection), projection::name);
        long target = log.lastOf(EventCodec.namesOf(projection.events()), position);
        ProgressWatch watch = new ProgressWatch(followed, PATIENCE);
        while (true) {
            int mark = followed.mark();
            Optional<T> answer = snapshots.execute(
                    transaction -> watch.reached(target) ? Optional.of(query.get()) : Optional.empty());
            if (answer.isPresent()) {
                return answer.get();
            }
            followed.awaitCommit(mark);
        }
    }

    /** Runs a query that reflects every write before this call. */
    public <T> T read(Projection projection, Supplier<T> query) {
        return read(projection, log.head(), query);
    }

    public List<Projection> all() {
        return running.keySet().stream()
                .sorted(Comparator.comparing(Projection::service).thenComparing(Projection::name))
                .toList();
    }

    public ProjectionStatus status(Projection projection) {
        RunningProjection followed = requireNonNull(running.get(projection), projection::name);
        long position = followed.checkpoints().position();
        return new ProjectionStatus(
                projection.service(),
                projection.name(),
                position,
                log.lastOf(EventCodec.namesOf(projection.events()), Long.MAX_VALUE),
                followed.faultAfter(position).orElse(null));
    }

    /** The instance that holds each segment, where one does. */
    public Map<Integer, String> workers(Projection projection) {
        return requireNonNull(running.get(projection), projection::name)
                .checkpoints()
                .owners();
    }

    /** Empties a projection and starts it again from the first event. Reads wait until it has caught up. */
    public void rebuild(Projection projection) {
        RunningProjection followed = requireNonNull(running.get(projection), projection::name);
        followed.restartAfter(() -> transactions.executeWithoutResult(transaction -> {
            followed.checkpoints().reset();
            projection.clear();
        }));
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // followAll() lets nothing escape.
    public void start() {
        for (Projection projection : declared) {
            Checkpoints checkpoints = new Checkpoints(jdbc, projection);
            checkpoints.register();
            running.put(projection, new RunningProjection(projection, checkpoints, processors));
        }
        started = true;
        supervisor.scheduleWithFixedDelay(this::followAll, 0, 1, TimeUnit.SECONDS);
    }

    @Override
    public void stop() {
        started = false;
        supervisor.shutdown();
        running.values().stream().map(RunningProjection::stop).toList().forEach(CompletableFuture::join);
        instances.leave();
    }

    @Override
    public boolean isRunning() {
        return started;
    }

    /** Starts before the web server and stops after it. */
    @Override
    public int getPhase() {
        return 0;
    }

    private void followAll() {
        for (RunningProjection projection : running.values()) {
            try {
                if (started) {
                    if (projection.projection().segments() > 1) {
                        instances.beat(projection.projection().service());
                    }
                    projection.follow();
                }
            } catch (RuntimeException e) {
                LOG.warn("Cannot follow {}: {}", projection.projection().name(), e.getMessage());
            }
        }
    }
}
