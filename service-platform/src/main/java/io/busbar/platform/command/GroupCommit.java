package io.busbar.platform.command;

import io.busbar.kernel.facility.Fleet;
import io.busbar.platform.DaemonThreads;
import io.busbar.platform.fleet.FleetDirectory;
import io.busbar.platform.log.Append;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.LogStorageEngine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.axonframework.commandhandling.CommandBus;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Lets single commands that arrive together share one turn at the append lock and one wait for the disk. Each is still
 * decided and refused on its own, and none is answered before the commit.
 */
@Component
public class GroupCommit implements DisposableBean {
    private record Waiting(Submission submission, Command command, CompletableFuture<Receipt> answer) {}

    private final TransactionTemplate transactions;
    private final LogStorageEngine engine;
    private final EventLog log;
    private final FleetDirectory fleets;
    private final CommandDesk desk;
    private final CommandBus bus;
    private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();
    private final ExecutorService writer = Executors.newSingleThreadExecutor(DaemonThreads.named("group-commit"));

    GroupCommit(
            TransactionTemplate transactions,
            LogStorageEngine engine,
            EventLog log,
            FleetDirectory fleets,
            CommandDesk desk,
            CommandBus bus) {
        this.transactions = transactions;
        this.engine = engine;
        this.log = log;
        this.fleets = fleets;
        this.desk = desk;
        this.bus = bus;
    }

    /** As {@link CommandDesk#submit}, for a command that cannot change the fleet: a group reads that only once. */
    public Receipt submit(Submission submission, Command command) {
        // These may roll back or upset the database, which would take the rest of a group with them.
        if (submission.dryRun() || !CommandBatch.printable(command.stream())) {
            return desk.submit(submission, command);
        }
        Waiting mine = new Waiting(submission, command, new CompletableFuture<>());
        waiting.add(mine);
        writer.execute(this::writeGroup);
        try {
            return mine.answer().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void destroy() {
        writer.shutdown();
    }

    /** Takes one command for each aggregate, so that none is decided on events that may yet be undone. */
    private void writeGroup() {
        Map<String, Waiting> group = new LinkedHashMap<>();
        waiting.removeIf(next -> group.putIfAbsent(next.command().stream(), next) == null);
        if (group.isEmpty()) {
            return;
        }
        try {
            transactions.execute(transaction -> decide(group)).forEach(Runnable::run);
        } catch (RuntimeException | Error fault) {
            group.values().forEach(member -> member.answer().completeExceptionally(fault));
        }
    }

    /** Gives what will answer each member once the group has committed. */
    private List<Runnable> decide(Map<String, Waiting> group) {
        engine.lock();
        Fleet fleet = fleets.current();
        long start = log.head();
        return engine.appending(append -> {
            append.prefetchRecent(group.keySet());
            List<Runnable> answers = new ArrayList<>();
            group.values().forEach(member -> answers.add(decide(member, fleet, append, start)));
            append.finish();
            return answers;
        });
    }

    /** The log has no gaps, so a member's position follows from {@code start}, its end before the group. */
    private Runnable decide(Waiting member, Fleet fleet, Append append, long start) {
        int before = append.count();
        try {
            Receipt receipt = member.submission().once().run(() -> {
                Outcome outcome = new CommandBatch(bus, append, member.submission(), fleet).decide(member.command());
                append.endSubmission();
                return Receipt.of(start + append.count(), append.count() - before, outcome, false);
            });
            return () -> member.answer().complete(receipt);
        } catch (RuntimeException fault) {
            if (append.count() > before) {
                throw fault;
            }
            return () -> member.answer().completeExceptionally(fault);
        }
    }
}
