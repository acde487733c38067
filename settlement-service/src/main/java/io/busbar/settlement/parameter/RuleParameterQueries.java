package io.busbar.settlement.parameter;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.platform.fleet.FleetDirectory;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The dates and settings that the rules read. */
@Component
public class RuleParameterQueries {
    /** A parameter as it ships and as it stands. The evidence is for the shipped value. */
    public record RuleSetting(
            RuleParameter parameter,
            String shipped,
            String current,
            boolean overridden,
            Evidence evidence,
            String meaning) {}

    private final FleetDirectory fleets;

    RuleParameterQueries(FleetDirectory fleets) {
        this.fleets = fleets;
    }

    public List<RuleSetting> parameters() {
        Map<String, String> values = fleets.current().rules().values();
        return RuleBook.ENTRIES.stream()
                .map(entry -> {
                    String current = requireNonNull(values.get(entry.parameter().keyword()));
                    return new RuleSetting(
                            entry.parameter(),
                            entry.value(),
                            current,
                            !current.equals(entry.value()),
                            entry.evidence(),
                            entry.meaning());
                })
                .toList();
    }
}
