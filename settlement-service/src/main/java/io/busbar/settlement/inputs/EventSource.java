package io.busbar.settlement.inputs;

import io.busbar.kernel.event.Logged;
import io.busbar.kernel.event.Subject;
import java.time.LocalDate;
import java.util.List;

/** Where the engine gets its facts. It asks only for what a result depends on, and keeps nothing between calls. */
@FunctionalInterface
public interface EventSource {

    /** The events about a resource or a node that touch a day, in log order. */
    List<Logged> touching(Subject subject, LocalDate day);
}
