package io.busbar.settlement.makewhole;

import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.makewhole.SegmentAccount.Kind;
import io.busbar.settlement.makewhole.SegmentAccount.State;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Intervals whose gains and losses are netted together.
 *
 * @param commitments the PJM commitments whose start costs and windows it carries; only a first segment has any
 * @param blocks the intervals of the blocks that those commitments overlap
 */
record Segment(Kind kind, BitSet intervals, List<UnitCommitment> commitments, BitSet leadIn, BitSet blocks) {

    static Segment plain(Kind kind, BitSet intervals) {
        return new Segment(kind, intervals, List.of(), new BitSet(), new BitSet());
    }

    Segment merge(Segment other) {
        return new Segment(
                kind,
                union(intervals, other.intervals),
                Stream.concat(commitments.stream(), other.commitments.stream())
                        .sorted(Comparator.comparing(
                                commitment -> commitment.span().start()))
                        .toList(),
                union(leadIn, other.leadIn),
                union(blocks, other.blocks));
    }

    State stateOf(Interval at) {
        if (at.commitment() != null) {
            return at.committedByPjm() ? State.PJM_COMMITMENT : State.COMPANY_COMMITMENT;
        }
        return leadIn.get(at.index()) ? State.LEAD_IN : State.UNCOMMITTED;
    }

    static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }
}
