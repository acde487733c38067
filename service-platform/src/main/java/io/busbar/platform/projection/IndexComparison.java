package io.busbar.platform.projection;

import io.busbar.platform.log.EventCodec;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.EventMetadata;
import io.busbar.platform.log.LogEntry;
import io.busbar.platform.log.Provenance;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;

/** Compares an event index with the log that it follows, a page at a time. */
record IndexComparison(EventIndex index, JdbcTemplate jdbc, EventLog log) {
    private static final int PAGE = 5000;

    private record Filed(long position, String fields) {
        static Filed of(LogEntry entry) {
            EventMetadata about = entry.metadata();
            Provenance by = about.provenance();
            String file = by.file() == null ? "" : by.file().name();
            return new Filed(
                    entry.position(),
                    EventIndex.storable("%s %s %s %s %s %s"
                            .formatted(
                                    about.subject(),
                                    about.days().from(),
                                    about.days().to(),
                                    entry.type(),
                                    by.user(),
                                    file)));
        }
    }

    Optional<String> upTo(long last) {
        List<Filed> beyond = indexedAfter(log.head(), Long.MAX_VALUE);
        if (!beyond.isEmpty()) {
            return Optional.of("knows event %d, which the log no longer has"
                    .formatted(beyond.get(0).position()));
        }
        for (long after = 0; ; ) {
            List<Filed> logged = log.entriesAfter(after, EventCodec.namesOf(index.events()), PAGE).stream()
                    .filter(entry -> entry.position() <= last)
                    .map(Filed::of)
                    .toList();
            List<Filed> indexed = indexedAfter(after, last);
            if (!logged.equals(indexed)) {
                return Optional.of("differs from the log at event %d; a rebuild makes it follow the log again"
                        .formatted(firstDifference(Set.copyOf(logged), Set.copyOf(indexed))));
            } else if (logged.size() < PAGE) {
                return Optional.empty();
            }
            after = logged.get(PAGE - 1).position();
        }
    }

    private List<Filed> indexedAfter(long after, long last) {
        return jdbc.query(
                "select position, concat_ws(' ', subject, first_day, last_day, type, recorded_by, coalesce(file, ''))"
                        + " from " + index.wholeView()
                        + " where position > ? and position <= ? order by position limit ?",
                (row, n) -> new Filed(row.getLong(1), row.getString(2)),
                after,
                last,
                PAGE);
    }

    private static long firstDifference(Set<Filed> logged, Set<Filed> indexed) {
        return Stream.concat(logged.stream(), indexed.stream())
                .filter(row -> !logged.contains(row) || !indexed.contains(row))
                .mapToLong(Filed::position)
                .min()
                .orElseThrow();
    }
}
