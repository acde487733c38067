package io.busbar.settlement.makewhole;

import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Keyword;
import io.busbar.settlement.explanation.Figure;
import java.util.List;

/**
 * How one segment was made whole, in a form that can be drawn as a timeline.
 *
 * @param span from its first interval to its last; a segment may have holes
 * @param reckonings one, or both steps under {@code tracking}
 * @param chosen the method whose loss counts
 * @param loss that loss, never below 0
 * @param offset the part of it that the day-ahead credit already paid
 */
public record SegmentAccount(
        Kind kind, Span span, List<Reckoning> reckonings, Method chosen, Figure loss, Figure offset, Figure credit) {

    public enum Kind implements Keyword {
        /** A PJM commitment's minimum-run window, lead-in and blocks. */
        FIRST,
        /** The rest of a PJM commitment. */
        SECOND,
        /** A run of instructions to charge more. */
        CHARGING
    }

    public enum Method implements Keyword {
        STATUS_QUO("Loss over the eligible intervals"),
        TRACKING_MW("Step 1: loss at tracking MW"),
        METERED_MW("Step 2: loss at metered MW"),
        EXTRA_CHARGING("Loss on the increase in charging");

        private final String title;

        Method(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** What a resource was doing in an interval of a segment. */
    public enum State implements Keyword {
        PJM_COMMITMENT("committed by PJM"),
        COMPANY_COMMITMENT("committed by the company"),
        LEAD_IN("lead-in"),
        UNCOMMITTED("not committed"),
        CHARGING_MORE("told to charge more");

        private final String title;

        State(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** How much of an interval's net counts. */
    public enum Treatment implements Keyword {
        IN_FULL,
        /** It was negative, and counts as 0. */
        FLOORED,
        /** It is not eligible, but lies in one of the segment's blocks. */
        DAY_AHEAD_REVENUE_ONLY,
        NOT_ELIGIBLE
    }

    /** One way to work out the loss: start costs less the nets of the intervals. It may be negative. */
    public record Reckoning(Method method, Figure startCosts, List<IntervalNet> intervals, Figure loss) {}

    /**
     * An interval's part in a reckoning.
     *
     * @param mw the x at which it was valued
     * @param net what counts, after any share of a start cost and any floor
     */
    public record IntervalNet(Span span, State state, Treatment treatment, Figure mw, Figure net) {}
}
