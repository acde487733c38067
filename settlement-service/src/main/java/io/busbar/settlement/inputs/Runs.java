package io.busbar.settlement.inputs;

import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Sets of a day's intervals. */
public final class Runs {

    private Runs() {}

    /** Each unbroken run in a set, in time order. */
    public static List<BitSet> of(BitSet intervals) {
        List<BitSet> runs = new ArrayList<>();
        int first = intervals.nextSetBit(0);
        while (first >= 0) {
            int end = intervals.nextClearBit(first);
            BitSet run = new BitSet();
            run.set(first, end);
            runs.add(run);
            first = intervals.nextSetBit(end);
        }
        return runs;
    }

    /** The day's intervals that begin within a span. */
    public static BitSet within(OperatingDay day, Span span) {
        BitSet intervals = new BitSet();
        span.within(day.span())
                .ifPresent(part -> intervals.set(
                        day.intervalAt(part.start()), day.intervalAt(part.end().minusSeconds(1)) + 1));
        return intervals;
    }

    /** From the start of a set's first interval to the end of its last. */
    public static Span span(OperatingDay day, BitSet intervals) {
        return new Span(day.startOf(intervals.nextSetBit(0)), day.startOf(intervals.length()));
    }
}
