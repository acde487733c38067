package io.busbar.settlement.console;

import io.busbar.kernel.rule.RuleSet;
import io.busbar.kernel.time.Eastern;
import io.busbar.settlement.statement.StatementFilter;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** The query parameters that settlement's pages share. */
record Address(
        @Nullable String month,
        @Nullable String from,
        @Nullable String to,
        @Nullable String owner,
        @Nullable String resource,
        @Nullable RuleSet rules,
        @Nullable String asOf) {

    boolean namesPeriod() {
        return month != null || from != null || to != null;
    }

    StatementFilter filter() {
        return new StatementFilter(rules, asOf == null ? null : moment(asOf), owner, resource);
    }

    /** A browser's picker gives a time with no offset, which is Eastern. The page then shows the offset taken. */
    static String moment(String text) {
        try {
            return Eastern.format(LocalDateTime.parse(text).atZone(Eastern.ZONE).toInstant());
        } catch (DateTimeParseException positionOrInstant) {
            return text;
        }
    }
}
