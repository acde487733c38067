package io.busbar.kernel.rule;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;
import java.util.Map;

/** A user replaced some rule parameters. Being in the log, the change reaches all services and no earlier replay. */
@EventType("rules-overridden")
public record RulesOverridden(Map<String, String> values) implements BusbarEvent {
    @Override
    public Subject subject() {
        return Subject.RULES;
    }
}
