package io.busbar.settlement.meter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Technology;
import io.busbar.platform.Service;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Forbidden;
import io.busbar.platform.access.Role;
import io.busbar.platform.command.Submission;
import io.busbar.platform.imports.ImportReport;
import io.busbar.platform.imports.ImportRequest;
import io.busbar.platform.imports.Imports;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.Provenance;
import io.busbar.platform.log.Sha256;
import io.busbar.platform.testing.Api;
import io.busbar.platform.testing.RunningService;
import io.busbar.settlement.SettlementService;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** The platform's import pipeline, tried with meter files. */
class ImportsTest {
    private static final RunningService SERVICE = RunningService.shared(SettlementService.class);
    private static final String IMPORTS = "/settlement/api/v1/imports";

    private final String id = register();

    @Test
    void theReportSaysWhatWasReadAndWhatChanged() {
        send("", file(id, 1, 2));
        ImportReport report = send("", file(id, 1, 5, 3));

        assertThat(report.kind()).isEqualTo(FileKind.METER);
        assertThat(report.rows()).isEqualTo(3);
        assertThat(report.period()).hasToString("2026-02-03");
        assertThat(report.notes()).contains("Times: 'start' begins each interval of 5 minutes, Eastern", "Units: MW");
        assertThat(List.of(report.added(), report.corrected(), report.unchanged()))
                .containsExactly(1L, 1L, 1L);
    }

    @Test
    void theSameBytesAreSkippedSoThatTheyCannotUndoACorrection() {
        send("", file(id, 1, 2));
        long corrected = send("", file(id, 1, 9)).position();

        ImportReport repeat = send("name=renamed.csv", file(id, 1, 2));

        assertThat(repeat.skipped()).isTrue();
        assertThat(repeat.position()).isEqualTo(corrected);
        assertThat(send("again=true", file(id, 1, 2)).corrected()).isOne();
        assertThat(send("again=true", file(id, 1, 2)).events()).isZero();
    }

    @Test
    void packingDoesNotMakeAFileNew() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(file(id, 1, 2));
        }

        assertThat(send("", packed.toByteArray()).sha256()).isEqualTo(Sha256.of(file(id, 1, 2)));
        assertThat(send("", file(id, 1, 2)).skipped()).isTrue();
    }

    @Test
    void theSameBytesForAnotherResourceAreAnotherImport() {
        byte[] anonymous = "start,mw\n2026-02-03 00:00,1\n2026-02-03 00:05,2\n".getBytes(UTF_8);

        assertThat(send("resource=" + id, anonymous).added()).isEqualTo(2);
        assertThat(send("resource=" + register(), anonymous).added()).isEqualTo(2);
        assertThat(send("resource=" + id, anonymous).skipped()).isTrue();
    }

    @Test
    void aDryRunStoresNothingAndIsNotRemembered() {
        long head = SERVICE.bean(EventLog.class).head();

        assertThat(send("dryRun=true", file(id, 1, 2)).added()).isEqualTo(2);
        assertThat(SERVICE.bean(EventLog.class).head()).isEqualTo(head);
        assertThat(send("", file(id, 1, 2)).added()).isEqualTo(2);
    }

    @Test
    void ofCopiesSentAtOnceOneLands() {
        List<CompletableFuture<ImportReport>> copies = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> send("", file(id, 1, 2))))
                .limit(4)
                .toList();

        assertThat(copies.stream().map(CompletableFuture::join).filter(report -> !report.skipped()))
                .hasSize(1);
    }

    @Test
    void eachEventNamesItsFileAndLines() {
        send("name=february.csv", file(id, 1, 2, 3));
        EventLog log = SERVICE.bean(EventLog.class);
        long position = log.eventsOf("meter/" + id + "/2026-02-03").get(0).position();

        assertThat(log.entries(List.of(position)).get(0).metadata().provenance().file())
                .isEqualTo(new Provenance.SourceFile("february.csv", Sha256.of(file(id, 1, 2, 3)), 2, 4));
    }

    @Test
    void progressIsKeptUnderTheClientsId() {
        send("id=" + id, file(id, 1, 2));

        assertThat(SERVICE.api().get(IMPORTS + "/" + id).ok().get("stage").asString())
                .isEqualTo("done");
        assertThat(SERVICE.api().get(IMPORTS + "/unknown").status()).isEqualTo(404);
    }

    @Test
    void aBodyThatCurlLabelsAFormIsStillAFile() {
        Api.Answer answer = SERVICE.api()
                .send(
                        "POST",
                        IMPORTS + "?name=a.csv",
                        file(id, 1, 2),
                        "Content-Type",
                        "application/x-www-form-urlencoded");

        assertThat(answer.as(ImportReport.class).added()).isEqualTo(2);
    }

    @Test
    void aMisspeltOptionOrAnotherServicesFileIsRefused() {
        assertThat(SERVICE.api().upload(IMPORTS + "?UTC=true", file(id, 1, 2)).body())
                .contains("no such parameter");
        assertThat(SERVICE.api()
                        .upload(IMPORTS, "resource,start,end,award_mw\n".getBytes(UTF_8))
                        .body())
                .contains("awards is for the dispatch service");
    }

    @Test
    void aRoleWithoutThePermissionOrAnotherOwnerCannotImport() {
        assertThatThrownBy(() -> importAs(new Caller("viewer", Set.of(Role.VIEWER), null)))
                .isInstanceOf(Forbidden.class);
        assertThatThrownBy(() -> importAs(new Caller("analyst", Set.of(Role.ANALYST), Set.of("Other Power"))))
                .hasMessageContaining("unknown-resource");
        assertThat(importAs(new Caller("analyst", Set.of(Role.ANALYST), Set.of("Example Power")))
                        .added())
                .isEqualTo(2);
    }

    private ImportReport importAs(Caller caller) {
        return SERVICE.bean(Imports.class)
                .upload(
                        Service.SETTLEMENT,
                        Submission.by(caller, "console"),
                        ImportRequest.of("meter.csv"),
                        new ByteArrayInputStream(file(id, 1, 2)));
    }

    private static String register() {
        String id = "IMPORT-" + UUID.randomUUID();
        SERVICE.given(Facilities.named(id).with("bess", Technology.BATTERY, 100).events(null));
        return id;
    }

    private static byte[] file(String resource, int... mw) {
        return IntStream.range(0, mw.length)
                .mapToObj(index -> "%s,2026-02-03 00:%02d,%d".formatted(resource, 5 * index, mw[index]))
                .collect(Collectors.joining("\n", "resource,start,mw\n", "\n"))
                .getBytes(UTF_8);
    }

    private static ImportReport send(String query, byte[] file) {
        return SERVICE.api().upload(IMPORTS + "?" + query, file).as(ImportReport.class);
    }
}
