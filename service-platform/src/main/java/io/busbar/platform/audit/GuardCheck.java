package io.busbar.platform.audit;

import io.busbar.platform.access.Caller;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Checks that the triggers which keep the log append-only are still switched on. */
@Component
class GuardCheck implements LogCheck {
    private static final List<String> TRIGGERS = List.of("append_lock", "append_only", "link");

    private final JdbcTemplate jdbc;

    GuardCheck(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public String name() {
        return "database guards";
    }

    @Override
    public Result check(Caller caller, long position) {
        List<String> enabled = jdbc.queryForList(
                "select tgname from pg_trigger where tgrelid = 'log.event'::regclass and tgenabled in ('O', 'A')",
                String.class);
        return new Result(
                TRIGGERS.size(),
                TRIGGERS.stream()
                        .filter(trigger -> !enabled.contains(trigger))
                        .map("the trigger '%s' on log.event was dropped or disabled"::formatted)
                        .toList());
    }
}
