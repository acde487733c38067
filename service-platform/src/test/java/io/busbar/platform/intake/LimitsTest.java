package io.busbar.platform.intake;

import static io.busbar.platform.intake.Samples.meter;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.intake.format.Limits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final String HEADER = "resource,start,end,mw\n";
    private static final String ROW = "A,2026-02-03T00:00-05:00,2026-02-03T00:05-05:00,";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"1e31", "1e-31", "1e999999999", "1234567890123456", "0.12345678901234567890123456789012345678901"
            })
    void aNumberBeyondTheLimitsIsRefused(String number) {
        assertThatThrownBy(() -> meter(HEADER + ROW + number)).hasMessageContaining("line 2, column mw: limit");
    }

    @ParameterizedTest
    @ValueSource(ints = {Limits.LINE_CHARACTERS, 10 * Limits.LINE_CHARACTERS})
    void aLineBeyondTheLimitIsRefused(int length) {
        assertThatThrownBy(() -> meter(HEADER + ROW + "1".repeat(length))).hasMessageContaining("line 2: limit");
    }

    @Test
    void aRowThatSpansOverTenYearsIsRefused() {
        assertThat(meter(HEADER + "A,2026-01-01,2036-01-01,1")).hasSize(1);
        assertThatThrownBy(() -> meter(HEADER + "A,2026-01-01,2037-01-01,1")).hasMessageContaining("3,660 days");
    }

    @Test
    void jsonThatNestsTooDeepIsRefused() {
        assertThatThrownBy(() ->
                        Samples.open("{\"facilities\": " + "[".repeat(100_000)).json())
                .hasMessageContaining("may nest 32 deep");
    }

    @Test
    void aDocumentTypeIsRefusedAndItsEntitiesAreNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "12345");
        String xml = "<!DOCTYPE x [<!ENTITY e SYSTEM \"%s\">]><SubmittedMeterValues>&e;</SubmittedMeterValues>"
                .formatted(other.toUri());

        assertThatThrownBy(() -> meter(xml)).hasMessageContaining("DOCTYPE").hasMessageNotContaining("12345");
    }

    @Test
    void aFileBeyondTheLimitIsRefusedUnread() throws IOException {
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }

        assertThatThrownBy(() -> FoundFiles.under(List.of(huge), ReadOptions.NONE))
                .hasMessageContaining("may have 8 GB");
    }

    @Test
    void aFileThatUnpacksFarBeyondItsSizeIsRefused() throws IOException {
        byte[] blank = (HEADER + (" ".repeat(9999) + "\n").repeat(Limits.SMALL_BYTES / 9999)).getBytes(UTF_8);
        Path packed = Files.write(folder.resolve("a.gz"), Containers.gzip(blank));
        InputFile file =
                FoundFiles.under(List.of(packed), ReadOptions.NONE).files().get(0);

        assertThatThrownBy(() -> meter(Intake.open(file.name(), file.bytes(), ReadOptions.NONE)))
                .hasMessageContaining("200 times its size");
        assertThatThrownBy(() -> Samples.open(Containers.zip(Map.of("xl/sharedStrings.xml", blank))))
                .hasMessageContaining("the workbook unpacks to more");
    }

    @Test
    void onlyTheFirstProblemsAreListedAndTheRestCounted() {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> meter(HEADER + (ROW + "x\n").repeat(350)));

        assertThat(refusal.problems()).hasSize(FileProblems.SHOWN + 1);
        assertThat(refusal).hasMessageEndingWith("and 250 more problems");
    }
}
