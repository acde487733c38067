package io.busbar.kernel.rule;

import io.busbar.kernel.time.DayRange;
import java.util.Comparator;

/** A warning that blocks nothing. All three services give it this shape. */
public record Finding(String rule, String resource, DayRange period, String message, Evidence evidence) {
    public static final Comparator<Finding> ORDER = Comparator.comparing(Finding::resource)
            .thenComparing(finding -> finding.period().from())
            .thenComparing(Finding::rule)
            .thenComparing(Finding::message);

    public static Finding of(Rule rule, String resource, DayRange period, String message) {
        return new Finding(rule.keyword(), resource, period, message, rule.evidence());
    }

    /** For a step that is less well known than its rule. */
    public Finding marked(Evidence mark) {
        return new Finding(rule, resource, period, message, mark);
    }

    @Override
    public String toString() {
        return "%s, %s: %s: %s [%s]".formatted(resource, period, rule, message, evidence.keyword());
    }
}
