package io.busbar.launcher.dispute;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.launcher.Exit;
import io.busbar.launcher.testing.Cli;
import io.busbar.platform.projection.Projections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An instruction crosses from settlement to dispatch. */
class DisputedInstructionTest {
    private static final String DAY = "--from=2026-02-05 --to=2026-02-05";
    private static final String ROW = "SUNRIDGE,2026-02-05T09:00-05:00,2026-02-05T10:30-05:00,reduce,";

    @TempDir
    Path folder;

    @Test
    void itIsRecordedOnceAndNeitherARebuildNorARestoreRecordsItAgain() throws IOException {
        Path archive = folder.resolve("log.gz");
        String statement;
        long head;
        try (Cli cli = Cli.start()) {
            run(cli, "import ../examples/fleet");
            assertThat(cli.run("issue", "--from=2026-02-28", "--to=2026-03-01").status())
                    .isEqualTo(Exit.UNSETTLED);
            run(cli, "issue " + DAY);
            long issued = cli.head();
            run(cli, "dispute open --line=SUNRIDGE,2026-02-05,reactive-services --reason=Voltage");
            assertThat(cli.run("dispute", "propose", 1, "--instruction=" + ROW).err())
                    .contains("must be one of: constraint");
            run(cli, "dispute propose 1 --instruction=" + ROW + "reactive,15");
            run(cli, "dispute submit 1");
            assertThat(run(cli, "dispute accept 1")).contains("recorded as corrections");
            assertThat(run(cli, "diff --since=" + issued + " " + DAY))
                    .contains("reactive-services", "instructions-recorded for dispute:1");

            // Dispatch's own aggregate must know of it, or this would count as no change.
            cli.run(
                            "import",
                            Files.writeString(
                                    folder.resolve("back.csv"),
                                    "resource,start,end,instruction,reason,requested_mw\n" + ROW + "constraint,15\n"))
                    .ok();
            assertThat(run(cli, "diff 1")).contains("No line changed");
            head = cli.head();
            statement = run(cli, "statement --format=json " + DAY);
            run(cli, "rebuild");
            assertThat(cli.head()).isEqualTo(head);
            cli.run("export", archive).ok();
        }
        try (Cli restored = Cli.start()) {
            restored.run("restore", archive).ok();
            Projections projections = restored.services().bean(Projections.class);
            projections.all().forEach(projection -> projections.read(projection, () -> true));

            assertThat(restored.head()).isEqualTo(head);
            assertThat(run(restored, "statement --format=json " + DAY)).isEqualTo(statement);
        }
    }

    private static String run(Cli cli, String command) {
        return cli.run((Object[]) command.split(" ")).ok();
    }
}
