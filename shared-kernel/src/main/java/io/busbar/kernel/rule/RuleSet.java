package io.busbar.kernel.rule;

import io.busbar.kernel.value.Keyword;
import java.time.LocalDate;

/** The two ways to compute make-whole. */
public enum RuleSet implements Keyword {
    STATUS_QUO,
    /** PJM's proposal of October 2024. */
    TRACKING;

    /** The rule set for a day when the user names none. */
    public static RuleSet inForce(LocalDate day, RuleBook rules) {
        return rules.inForce(RuleParameter.TRACKING_FROM, day) ? TRACKING : STATUS_QUO;
    }
}
