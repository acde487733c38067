package io.busbar.registration.obligation;

import io.busbar.kernel.facility.Component;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a resource must do or provide.
 *
 * @param component the component that it concerns, or null for the whole resource
 * @param onlyIf a condition that the registered data cannot decide; null if it applies for certain
 * @param mw the MW to report, where the duty has such a figure and it is on file
 */
public record Obligation(
        Topic topic,
        @Nullable String component,
        String duty,
        @Nullable String onlyIf,
        @Nullable Exact mw,
        String section,
        Evidence evidence) {

    public enum Topic implements Keyword {
        OUTAGE_REPORTING("Manual 10, 2.1; Manual 14D, 8.2.4 and 12.2.4"),
        TELEMETRY("Manual 14D"),
        METERING("Tariff, Attachment K Appendix, 1.4C(g)"),
        TRANSMISSION_SERVICE("Tariff, Attachment K Appendix, 1.4C(b)"),
        CAPACITY_DATA(Rule.COMBINATION_DATA.section());

        private final String section;

        Topic(String section) {
            this.section = section;
        }

        Obligation duty(String duty) {
            return new Obligation(this, null, duty, null, null, section, Evidence.STATED);
        }
    }

    Obligation of(Component part) {
        return new Obligation(topic, part.id(), duty, onlyIf, mw, section, evidence);
    }

    /** Certain where {@code known}, and otherwise subject to the condition. */
    Obligation certainIf(boolean known, String condition) {
        return known ? this : new Obligation(topic, component, duty, condition, mw, section, evidence);
    }

    Obligation reporting(@Nullable Exact figure) {
        return new Obligation(topic, component, duty, onlyIf, figure, section, evidence);
    }

    Obligation assumed() {
        return new Obligation(topic, component, duty, onlyIf, mw, section, Evidence.ASSUMED);
    }
}
