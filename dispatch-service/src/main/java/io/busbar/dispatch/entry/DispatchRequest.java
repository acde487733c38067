package io.busbar.dispatch.entry;

import io.busbar.kernel.rule.RuleBook;
import io.busbar.platform.command.Command;
import java.time.Instant;
import java.util.List;

/** Something that a user asks of dispatch, other than by file. It may span many days. */
public interface DispatchRequest {
    /** @param now the market clock's time when the request arrived */
    List<? extends Command> commands(RuleBook rules, Instant now);
}
