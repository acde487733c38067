package io.busbar.settlement.issuing;

import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.time.DayRange;
import java.time.LocalDate;
import java.time.YearMonth;

/** How long after a month PJM is assumed to take a claim about it. */
public final class ClaimPeriod {
    private ClaimPeriod() {}

    /** The last day. */
    public static LocalDate deadline(YearMonth month, RuleBook rules) {
        return month.plusMonths(rules.count(RuleParameter.CLAIM_PERIOD_MONTHS)).atEndOfMonth();
    }

    public static Finding passed(String resource, YearMonth month, LocalDate deadline) {
        return Finding.of(
                        Rule.RESETTLEMENT,
                        resource,
                        DayRange.of(month),
                        "PJM's claim period for this month has probably passed: it ended on " + deadline)
                .marked(Evidence.ASSUMED);
    }
}
