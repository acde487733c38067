package io.busbar.launcher.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.busbar.launcher.testing.Cases;
import io.busbar.launcher.testing.Program;
import io.busbar.launcher.testing.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class InterruptionIT extends Mishap {
    private static final int INTERRUPTED = 130;

    /** A build in the background ignores SIGINT, and its children would too. */
    @Override
    Launch launch() {
        return Launch.in(folder, "env", "--default-signal=INT");
    }

    @Test
    void ctrlCDuringTheFirstStartLeavesAFolderThatWorks() throws IOException {
        try (Program first = launch().start("serve", "--port", "0")) {
            await().atMost(Traffic.PATIENCE)
                    .until(() -> new Postgres(data()).postmaster().isPresent());
            assertExplained(ctrlC(first), INTERRUPTED, "Interrupted.");
        }
        assertDatabaseStopped();

        assertSettled(launch().run(forTheCase("settle", Cases.inputs("01-energy"))));
    }

    @Test
    void anImportThatIsKilledOrInterruptedStoresNothingAndItsTemporaryFileIsCleared() throws Exception {
        copySettledData();
        Path correction = Files.writeString(
                folder.resolve("meter.csv"),
                "resource,start,end,mw\nBESS,2025-09-10T05:00-04:00,2025-09-10T06:00-04:00,7\n");

        try (Program killed = launch().start("import", correction);
                Connection holder = stall()) {
            killed.kill();
            holder.rollback();
        }
        assertThat(launch().temporaryFiles()).isDirectoryContaining("glob:**.upload");
        new Postgres(data()).kill();
        try (Program interrupted = launch().start("import", correction);
                Connection holder = stall()) {
            assertExplained(ctrlC(interrupted), INTERRUPTED, "Interrupted.");
            assertThat(holder.isValid(1)).isFalse();
        }

        assertDatabaseStopped();
        assertThat(launch().temporaryFiles()).isDirectoryNotContaining("glob:**/tmp/busbar-*");
        assertSettled(launch().run(forTheCase("statement")));
    }

    /** Locks the log's table against writers, and returns once one waits to put its events there. */
    private Connection stall() throws SQLException {
        Postgres postgres = new Postgres(data());
        Connection holder = await().atMost(Traffic.PATIENCE)
                .ignoreExceptions()
                .until(() -> DriverManager.getConnection(postgres.url()), connection -> true);
        holder.setAutoCommit(false);
        try (Statement statement = holder.createStatement()) {
            statement.execute("lock log.event in share mode");
        }
        await().atMost(Traffic.PATIENCE)
                .until(() -> !postgres.jdbc()
                        .queryForList("select from pg_locks where not granted")
                        .isEmpty());
        return holder;
    }

    private Ran ctrlC(Program program) throws IOException {
        Launch.system(folder, "sh", "-c", "kill -INT " + program.handle().pid()).ok();
        return program.finish();
    }
}
