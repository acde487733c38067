package io.busbar.settlement.parameter;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Permission;
import io.busbar.platform.command.Command;

/** Gives a rule parameter a value, for all services and all later statements. */
public record OverrideRule(RuleParameter parameter, String value) implements Command {
    /** Goes back to the value that ships with Busbar. */
    public static OverrideRule withdrawn(RuleParameter parameter) {
        return new OverrideRule(
                parameter, requireNonNull(RuleBook.SHIPPED.values().get(parameter.keyword())));
    }

    @Override
    public String stream() {
        return "rules/parameters";
    }

    @Override
    public Subject subject() {
        return Subject.RULES;
    }

    @Override
    public void authorize(Caller caller) {
        caller.require(Permission.ADMINISTER);
    }

    /** The value in one spelling, so that 0.10 is no change from 0.1, nor 11:00:00 from 11:00. */
    String plainValue() {
        String text = value.strip();
        return text.matches("\\d{1,18}(\\.\\d{1,18})?")
                ? Exact.of(text).toString()
                : text.replaceFirst("^(\\d\\d:\\d\\d):00$", "$1");
    }
}
