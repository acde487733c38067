package io.busbar.launcher.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.busbar.launcher.Exit;
import io.busbar.launcher.testing.Cases;
import io.busbar.launcher.testing.Program;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The data folder is a small disk in memory, mounted where only this test's processes see it. That takes root. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT extends Mishap {
    @Test
    void aFullDiskIsNamedAndTheSameCommandWorksOnceThereIsRoom() throws IOException {
        String mount = "mount -t tmpfs -o size=120m none " + Files.createDirectory(data());
        assumeTrue(
                ROOT
                        && Launch.system(folder, "sh", "-c", "unshare --mount " + mount)
                                        .status()
                                == 0,
                "may mount a tmpfs");
        List<String> keeper = List.of("unshare", "--mount", "sh", "-c", mount + " && echo mounted >&2 && exec cat");
        try (Program namespace = new Program(folder, Map.of(), keeper).awaitMessage("mounted")) {
            long pid = namespace.handle().pid();
            Launch inside = Launch.in(folder, "nsenter", "--mount", "--target=" + pid, "--wd");
            Path disk = Path.of("/proc/" + pid + "/root" + data());
            Path ballast = disk.resolve("ballast");
            try {
                fill(ballast, 0);
                assertExplained(inside.run("verify"), Exit.FAULT, "is full");
                fill(ballast, 20 << 20);
                assertExplained(inside.run("verify"), Exit.REFUSED, "too full for a new database");
                Files.delete(ballast);
                assertSettled(inside.run(forTheCase("settle", Cases.inputs("01-energy"))));

                Path year = aYearOfMeterValues();
                fill(ballast, 600 << 10);
                assertExplained(inside.run("import", year), Exit.FAULT, "disk is full, so nothing was stored");
                Files.delete(ballast);
                try (Program server = inside.start("serve", "--port", "0")) {
                    server.awaitMessage("is serving at");
                    assertThat(inside.run("import", year).ok()).contains("210,240 rows", " 0 corrected, 0 unchanged");
                    assertSettled(inside.run(forTheCase("statement")));
                    inside.run("verify").ok();
                }
            } finally {
                new Postgres(disk).kill();
            }
        }
    }

    private void fill(Path ballast, long room) throws IOException {
        Files.write(ballast, new byte[0]);
        Launch.system(folder, "fallocate", "--length", ballast.toFile().getUsableSpace() - room, ballast)
                .ok();
    }

    private Path aYearOfMeterValues() throws IOException {
        List<String> rows = new ArrayList<>(List.of("resource,start,end,mw"));
        Random random = new Random(1);
        for (int interval = 0; interval < 365 * 288; interval++) {
            Instant start = Instant.parse("2025-09-12T04:00:00Z").plusSeconds(300L * interval);
            for (String resource : List.of("SHAPED", "CLOSED")) {
                rows.add("%s,%s,%s,%s"
                        .formatted(
                                resource,
                                start,
                                start.plusSeconds(300),
                                BigDecimal.valueOf(random.nextInt(99_000), 3)));
            }
        }
        return Files.write(folder.resolve("year.csv"), rows);
    }
}
