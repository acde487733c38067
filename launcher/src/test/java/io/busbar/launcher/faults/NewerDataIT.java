package io.busbar.launcher.faults;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.Exit;
import io.busbar.launcher.local.DataFolder;
import io.busbar.launcher.postgres.EmbeddedDatabase;
import io.busbar.launcher.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;

@EnabledOnOs(OS.LINUX)
class NewerDataIT extends Mishap {
    private static final String EVENT = """
            insert into log.event (event_id, aggregate_type, stream, sequence, type, version, ends_transaction, metadata, payload)
            select 'newer', 'Newer', 'newer/1', 0, '%s', '%d', true, metadata, '{}' from log.event where position = 1""";

    @BeforeEach
    void copy() throws IOException {
        copySettledData();
    }

    @Test
    void aLaterMigrationIsRefused() throws IOException {
        assertRefusedAndUntouched("""
                insert into settlement.flyway_schema_history
                values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'busbar', now(), 1, true)""");
    }

    @ParameterizedTest
    @CsvSource({"meter-intervals-voided, 1", "meter-intervals-recorded, 999"})
    void anUnknownEventIsRefused(String type, int version) throws IOException {
        assertRefusedAndUntouched(EVENT.formatted(type, version));
    }

    @Test
    void anotherMajorVersionOfPostgresIsRefusedBeforeAnyFileChanges() throws IOException {
        Files.writeString(data().resolve("postgres/PG_VERSION"), "99\n");
        Object[] listing = {"find", data().resolve("postgres"), "-printf", "%p %s %T@ %m\\n"};
        String before = Launch.system(folder, listing).ok();

        assertExplained(launch().run("verify"), Exit.REFUSED, "holds PostgreSQL 99 data");

        assertThat(Launch.system(folder, listing).ok()).isEqualTo(before);
    }

    private void assertRefusedAndUntouched(String newerReleasesWork) throws IOException {
        String before = contentAfter(newerReleasesWork);

        assertExplained(
                launch().run("import", Cases.inputs("02-spring-forward")),
                Exit.REFUSED,
                "by a newer release of Busbar");

        assertDatabaseStopped();
        assertThat(contentAfter("select")).isEqualTo(before);
    }

    /** Every row of every table. */
    private String contentAfter(String sql) throws IOException {
        EmbeddedDatabase database = EmbeddedDatabase.start(DataFolder.open(data()));
        try (database) {
            JdbcTemplate jdbc = new Postgres(data()).jdbc();
            jdbc.execute(sql);
            return requireNonNull(
                    jdbc.queryForObject("select md5(database_to_xml(true, false, '')::text)", String.class));
        }
    }
}
