package io.busbar.launcher.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.Exit;
import io.busbar.launcher.testing.Cases;
import io.busbar.launcher.testing.Program;
import io.busbar.launcher.testing.Ran;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class StartingIT extends Mishap {
    @Test
    void twoCommandsOfAnOrdinaryUserTakeTurnsOnOneNewFolder() throws IOException {
        Launch.system(folder, "cp", "-r", Cases.inputs("01-energy"), "inputs").ok();
        Launch launch = launch();
        if (ROOT) {
            Files.createDirectory(launch.temporaryFiles());
            Launch.system(folder, "chown", "-R", "65534", folder).ok();
            launch = Launch.in(folder, "setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");
        }

        try (Program one = launch.start(forTheCase("settle", "inputs"));
                Program other = launch.start(forTheCase("settle", "inputs"))) {
            assertSettled(one.finish());
            assertSettled(other.finish());
            assertThat(List.of(one.errors(), other.errors()))
                    .filteredOn(said -> said.contains("waiting for it to finish"))
                    .hasSize(1);
        }
        assertDatabaseStopped();
    }

    @Test
    void aPortInUseIsNamed() throws IOException {
        copySettledData();
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertExplained(
                    launch().run("serve", "--port", taken.getLocalPort()),
                    Exit.REFUSED,
                    "cannot listen on 127.0.0.1, port " + taken.getLocalPort());
        }
        assertDatabaseStopped();
        assertThat(data().resolve("server-url")).doesNotExist();
    }

    @Test
    void aFolderCanBeCopiedAndMovedUnderARunningServer() throws IOException {
        copySettledData();
        Path before = Files.move(data(), folder.resolve("before"));
        try (Server server = new Server(launch(), before).up()) {
            ProcessHandle postmaster = server.postgres().postmaster().orElseThrow();
            // It may fail on a file that went away meanwhile, as any copy of a running database may.
            Launch.system(folder, "cp", "-r", before, "copy");
            Ran onCopy = launch().run(forTheCase("--data", "copy", "statement"));
            assertSettled(onCopy);
            assertThat(onCopy.err()).contains("without a clean stop", "run verify");
            assertThat(server.postgres().postmaster())
                    .as("the original's database")
                    .contains(postmaster);

            Files.move(before, data());
            assertSettled(launch().run(forTheCase("statement")));
            server.kill();
            assertSettled(launch().run(forTheCase("statement")));
            assertThat(postmaster.info().command())
                    .as("the database that ran through the move")
                    .isEmpty();
        }
        assertDatabaseStopped();
    }
}
