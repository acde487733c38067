package io.busbar.dispatch.dispute;

import io.busbar.dispatch.operation.RecordInstructions;
import io.busbar.kernel.dispute.DisputeAccepted;
import io.busbar.kernel.dispute.DisputeInstructionsHandled;
import io.busbar.kernel.dispute.ProposedValue;
import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.Service;
import io.busbar.platform.access.Caller;
import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Once;
import io.busbar.platform.command.Submission;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.LogEntry;
import io.busbar.platform.log.Provenance;
import io.busbar.platform.projection.Projection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Follows accepted disputes and records their instructions.
 *
 * <p>What has been done is written in the log, together with the instructions, and not in this follower's position. A
 * rebuild, a restore or a crash can therefore show it an acceptance again, but never makes it repeat one.
 */
@Component
class AcceptedDisputes implements Projection {
    private final EventLog log;
    private final CommandDesk desk;
    private final TransactionTemplate apart;

    AcceptedDisputes(EventLog log, CommandDesk desk, PlatformTransactionManager transactions) {
        this.log = log;
        this.desk = desk;
        // A refusal must not roll back the follower's own progress, whose commit does not wait for the disk either.
        this.apart = new TransactionTemplate(transactions);
        apart.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    }

    @Override
    public Service service() {
        return Service.DISPATCH;
    }

    @Override
    public String name() {
        return "accepted-disputes";
    }

    @Override
    public List<Class<? extends BusbarEvent>> events() {
        return List.of(DisputeAccepted.class);
    }

    @Override
    public void apply(List<LogEntry> entries) {
        for (LogEntry entry : entries) {
            DisputeAccepted accepted = (DisputeAccepted)
                    log.events(List.of(entry.position())).get(0).event();
            List<RecordInstructions> instructions = accepted.values().stream()
                    .flatMap(value -> value instanceof ProposedValue.OfInstruction proposed
                            ? proposed.events().stream()
                            : Stream.empty())
                    .map(day -> new RecordInstructions(day.resource(), day.day(), day.runs()))
                    .toList();
            if (!instructions.isEmpty()
                    && log.eventsOf(DisputeInstructionsHandled.streamOf(accepted.dispute()))
                            .isEmpty()) {
                // Settlement checked this user's rights when they accepted.
                Provenance provenance = entry.metadata().provenance();
                Submission submission = new Submission(Caller.ADMINISTRATOR, provenance, false, Once.EVERY_TIME);
                try {
                    record(submission, accepted, instructions, null);
                } catch (Refusal refusal) {
                    record(submission, accepted, List.of(), refusal.getMessage());
                }
            }
        }
    }

    /** It keeps no table. */
    @Override
    public void clear() {}

    private void record(
            Submission submission,
            DisputeAccepted accepted,
            List<RecordInstructions> instructions,
            @Nullable String refusal) {
        apart.executeWithoutResult(transaction -> desk.submitAll(submission, sink -> {
            sink.send(new DisputedInstructions.MarkHandled(
                    new DisputeInstructionsHandled(accepted.dispute(), accepted.owner(), refusal)));
            if (sink.outcomeSoFar().unchanged() == 0) {
                instructions.forEach(sink::send);
            }
        }));
    }
}
