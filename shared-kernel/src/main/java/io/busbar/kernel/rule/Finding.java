package io.busbar.kernel.rule;

import io.busbar.kernel.time.DayRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A warning that blocks nothing. All three services give it this shape. */
public record Finding(String rule, String resource, DayRange period, String message, Evidence evidence) {
    public static final Comparator<Finding> ORDER = Comparator.comparing(Finding::resource)
            .thenComparing(finding -> finding.period().from())
            .thenComparing(Finding::rule)
            .thenComparing(Finding::message);

    public static Finding of(Rule rule, String resource, DayRange period, String message) {
        return new Finding(rule.keyword(), resource, period, message, rule.evidence());
    }

    /** In {@link #ORDER}, with those that say the same of days that touch or overlap made one. */
    public static List<Finding> merged(Collection<Finding> findings) {
        List<Finding> merged = new ArrayList<>();
        Map<Finding, Integer> latest = new HashMap<>();
        for (Finding next : findings.stream().sorted(ORDER).toList()) {
            Finding undated = next.over(DayRange.ALWAYS);
            Integer index = latest.get(undated);
            if (index == null
                    || next.period.from().isAfter(merged.get(index).period.to().plusDays(1))) {
                latest.put(undated, merged.size());
                merged.add(next);
            } else if (next.period.to().isAfter(merged.get(index).period.to())) {
                merged.set(
                        index, next.over(new DayRange(merged.get(index).period.from(), next.period.to())));
            }
        }
        return merged;
    }

    private Finding over(DayRange days) {
        return new Finding(rule, resource, days, message, evidence);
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
