package io.busbar.dispatch.commitment;

import static java.util.Objects.requireNonNullElse;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.dispatch.Commitment;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.rule.RuleBook;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some of a resource's commitments. One with the start of an earlier one corrects or shortens it. */
public record CommitmentsRequest(String resource, List<CommitmentValue> values) implements DispatchRequest {

    /** @param startState hot, if not given */
    public record CommitmentValue(
            Instant start,
            Instant end,
            Commitment.Party committedBy,
            @Nullable StartState startState,
            @Nullable Instant issuedAt) {}

    @Override
    public List<RecordCommitments> commands(RuleBook rules, Instant now) {
        return List.of(new RecordCommitments(
                resource,
                values.stream()
                        .map(value -> new Commitment(
                                MarketTime.intervals(value.start(), value.end(), rules),
                                value.committedBy(),
                                requireNonNullElse(value.startState(), StartState.HOT),
                                value.issuedAt()))
                        .map(commitment -> new RecordCommitments.Entry(commitment, 0))
                        .toList()));
    }
}
