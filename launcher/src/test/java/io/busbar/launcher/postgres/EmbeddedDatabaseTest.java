package io.busbar.launcher.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.busbar.launcher.local.DataFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class EmbeddedDatabaseTest {
    @TempDir
    static Path root;

    private final DataFolder folder = DataFolder.open(root.resolve("data folder"));

    @Test
    void isDurableOnLoopbackAndWantsItsPassword() throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
            assertThat(Stream.of("fsync", "synchronous_commit", "listen_addresses", "unix_socket_directories"))
                    .map(name -> jdbc(database).queryForObject("show " + name, String.class))
                    .containsExactly("on", "on", "127.0.0.1", "");
            assertThatThrownBy(() -> DriverManager.getConnection(database.url(), EmbeddedDatabase.USER, "guess"))
                    .hasMessageContaining("password authentication failed");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.databasePasswordFile())))
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void comesBackWithItsDataAfterItIsKilled() throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
            jdbc(database).execute("create table kept as select 42 as answer");
            ProcessHandle.of(postmaster()).orElseThrow().destroyForcibly();
            await().atMost(Duration.ofSeconds(60))
                    .ignoreExceptions()
                    .until(() -> jdbc(database).queryForObject("select answer from kept", Integer.class) == 42);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void endsAChildThatHangsAfterItsServerWasKilledButNoOtherProgramInTheFolder() throws Exception {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
            ProcessHandle server = ProcessHandle.of(postmaster()).orElseThrow();
            ProcessHandle child = server.children().findFirst().orElseThrow();
            Process visitor = new ProcessBuilder("cat")
                    .directory(folder.cluster().toFile())
                    .start();
            try {
                assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + child.pid())
                                .start()
                                .waitFor())
                        .isZero();
                server.destroyForcibly();

                await().atMost(Duration.ofSeconds(60))
                        .ignoreExceptions()
                        .until(() -> jdbc(database).queryForObject("select 1", Integer.class) == 1);
                assertThat(PidFile.runs(child)).isFalse();
                assertThat(visitor.isAlive()).isTrue();
            } finally {
                child.destroyForcibly();
                visitor.destroy();
            }
        }
    }

    @Test
    void leavesAloneAStrangerWhoHasTheOldProcessId() throws IOException {
        EmbeddedDatabase.start(folder).close();
        long stranger = ProcessHandle.current().pid();
        Files.writeString(folder.cluster().resolve("postmaster.pid"), stranger + "\n");
        try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
            assertThat(jdbc(database).queryForObject("select 1", Integer.class)).isOne();
            assertThat(postmaster()).isNotEqualTo(stranger);
        }
    }

    private long postmaster() throws IOException {
        return Long.parseLong(
                Files.readAllLines(folder.cluster().resolve("postmaster.pid")).get(0));
    }

    private JdbcTemplate jdbc(EmbeddedDatabase database) {
        try {
            return new JdbcTemplate(
                    new DriverManagerDataSource(database.url(), EmbeddedDatabase.USER, folder.databasePassword()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
