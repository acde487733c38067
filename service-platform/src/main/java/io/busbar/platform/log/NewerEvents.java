package io.busbar.platform.log;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Refuses to start on a log that holds events which only a newer release can read. Projections would pass over a type
 * that they do not know, and statements would then be wrong without a sign.
 */
@Component
class NewerEvents {
    /** A newer release writes its newer version last, so one index probe for each type is enough. */
    private static final String LAST_OF_EACH_TYPE = """
            with recursive latest as (
                (select type, position from log.event order by type desc, position desc limit 1)
                union all
                select earlier.* from latest, lateral (select type, position from log.event
                    where type < latest.type order by type desc, position desc limit 1) earlier)
            select position from latest""";

    NewerEvents(JdbcTemplate jdbc, EventLog log, EventCodec codec) {
        for (StoredEvent event : log.stored(jdbc.queryForList(LAST_OF_EACH_TYPE, Long.class))) {
            // An altered event is no newer release's work, and verification must be able to start and show it.
            if (!codec.knows(event.type(), event.version()) && event.follows(hashBefore(event, log))) {
                throw Refusal.of(Problem.of(
                        "data-version",
                        ("this data holds '%s' in version %s, written by a newer release of Busbar, and is left as it is;"
                                        + " open it with that release")
                                .formatted(event.type(), event.version())));
            }
        }
    }

    private static String hashBefore(StoredEvent event, EventLog log) {
        return log.stored(List.of(event.position() - 1)).stream()
                .map(StoredEvent::hash)
                .findFirst()
                .orElse(StoredEvent.GENESIS);
    }
}
