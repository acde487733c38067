package io.busbar.dispatch.commitment;

import io.busbar.kernel.dispatch.Commitments;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The rule {@code commitment}: one resource's commitments never overlap. */
final class CommitmentRule {
    private CommitmentRule() {}

    /**
     * The entries in time order, each once. They are judged as they would stand together, so one may shorten a
     * commitment to make room for another.
     *
     * @throws Refusal for an overlap, or for two different entries with one start
     */
    static List<RecordCommitments.Entry> admit(List<RecordCommitments.Entry> entries, Commitments held) {
        List<Problem> problems = new ArrayList<>();
        NavigableMap<Instant, RecordCommitments.Entry> byStart = new TreeMap<>();
        for (RecordCommitments.Entry entry : entries) {
            RecordCommitments.Entry twin = byStart.putIfAbsent(entry.span().start(), entry);
            if (twin != null && !twin.commitment().equals(entry.commitment())) {
                problems.add(Problem.of(
                                "conflict",
                                "%s has the same start but differs; keep one, and send a correction later"
                                        .formatted(describe(twin)))
                        .atLine(entry.line())
                        .inColumn("start"));
            }
        }
        RecordCommitments.Entry longest = null;
        for (RecordCommitments.Entry entry : byStart.values()) {
            if (longest != null && longest.span().overlaps(entry.span())) {
                problems.add(overlap(entry, longest.span(), describe(longest)));
            }
            if (longest == null || entry.span().end().isAfter(longest.span().end())) {
                longest = entry;
            }
            held.touching(entry.span()).stream()
                    .map(other -> other.commitment().span())
                    .filter(other -> !byStart.containsKey(other.start()))
                    .findFirst()
                    .ifPresent(other -> problems.add(overlap(entry, other, "the commitment on file from " + other)));
        }
        Refusal.throwIfAny(problems);
        return List.copyOf(byStart.values());
    }

    private static Problem overlap(RecordCommitments.Entry entry, Span other, String described) {
        boolean startsInside = other.contains(entry.span().start());
        String allowed = startsInside
                ? "start at %s or later, or give that one's start to correct it".formatted(Eastern.format(other.end()))
                : "end by %s, or withdraw that one".formatted(Eastern.format(other.start()));
        return Problem.of(Rule.COMMITMENT, "%s overlaps %s; %s".formatted(entry.span(), described, allowed))
                .atLine(entry.line())
                .inColumn(startsInside ? "start" : "end");
    }

    private static String describe(RecordCommitments.Entry entry) {
        return "the commitment from " + entry.span() + (entry.line() == 0 ? "" : " on line " + entry.line());
    }
}
