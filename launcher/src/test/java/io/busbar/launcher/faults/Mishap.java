package io.busbar.launcher.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.testing.Cases;
import io.busbar.launcher.testing.Ran;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of single mishaps share: a data folder, and what counts as a clear message and as no damage. */
abstract class Mishap {
    static final boolean ROOT = System.getProperty("user.name").equals("root");

    @TempDir
    Path folder;

    @AfterEach
    void leaveNothingRunning() {
        new Postgres(data()).kill();
    }

    Path data() {
        return folder.resolve("busbar-data");
    }

    Launch launch() {
        return Launch.in(folder);
    }

    /** Copies without the permissions, as many archivers do. */
    void copySettledData() throws IOException {
        Launch.system(folder, "cp", "-r", "--no-preserve=mode", Launch.SETTLED, data())
                .ok();
    }

    /** A command, with the period and format of the case's expected statement. */
    static Object[] forTheCase(Object... command) {
        return Stream.concat(
                        Stream.of(command), Stream.of("--from", "2025-09-10", "--to", "2025-09-10", "--format", "csv"))
                .toArray();
    }

    static void assertSettled(Ran statement) throws IOException {
        Cases.assertMatches(statement.ok(), "01-energy", "status-quo");
    }

    static void assertExplained(Ran ran, int status, String cause) {
        assertThat(ran.err()).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(ran.err().lines()).hasSizeLessThan(4);
        assertThat(ran.status()).as(ran.err()).isEqualTo(status);
    }

    void assertDatabaseStopped() {
        assertThat(data().resolve("postgres/postmaster.pid")).doesNotExist();
    }
}
