package io.busbar.settlement.makewhole;

import io.busbar.kernel.rule.RuleSet;
import io.busbar.settlement.credit.InstructionCredits;
import io.busbar.settlement.explanation.Amount;
import io.busbar.settlement.inputs.Gap;
import io.busbar.settlement.inputs.ResourceDay;
import java.util.List;

/**
 * A day's three make-whole credits. Each feeds the next, so they are worked out together.
 *
 * @param segments empty unless the day is being explained
 */
public record MakeWhole(Amount notCalled, Amount dayAhead, Amount balancing, List<SegmentAccount> segments) {

    /** What the rule set needs beyond what every day must have. */
    public static List<Gap> gaps(ResourceDay day, RuleSet ruleSet) {
        return ruleSet == RuleSet.TRACKING && !day.commitments().isEmpty()
                ? TrackingLoss.gaps(day, Segments.of(day, Block.of(day), ruleSet))
                : List.of();
    }

    public static MakeWhole of(ResourceDay day, RuleSet ruleSet, InstructionCredits instructed) {
        List<Block> blocks = Block.of(day);
        NotCalled notCalled = new NotCalled(day, blocks);
        Amount dayAhead = DayAheadOperatingReserve.credit(day, blocks);
        BalancingOperatingReserve balancing = new BalancingOperatingReserve(
                day, ruleSet, at -> instructed.perHour(at).plus(notCalled.perHour(at)), dayAhead.value());
        Amount credit = balancing.credit(Segments.of(day, blocks, ruleSet));
        return new MakeWhole(notCalled.amount(), dayAhead, credit, balancing.accounts());
    }
}
