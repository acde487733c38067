package io.busbar.platform.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.facility.Technology;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Role;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.Provenance;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import io.busbar.platform.testing.ToyService.Measure;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class CommandDeskTest {
    private final RunningService service = RunningService.shared(ToyService.class);
    private final CommandDesk desk = service.bean(CommandDesk.class);
    private final EventLog log = service.bean(EventLog.class);

    @Test
    void anEqualValueAddsNoEventAndAnotherIsACorrection() {
        assertThat(service.submit(Measure.of("EQUAL", 0, 5)).added()).isOne();
        assertThat(service.submit(Measure.of("EQUAL", 0, 5)).events()).isZero();
        assertThat(service.submit(Measure.of("EQUAL", 0, 6)).corrected()).isOne();
    }

    @Test
    void aFileLandsWholeOrNotAtAllAndEachBadLineIsNamed() {
        long before = log.head();
        assertThatThrownBy(() -> desk.submitAll(RunningService.TESTER.fromFile("meter.csv", "00"), sink -> {
                    for (int line = 2; line < 700; line++) {
                        sink.send(Measure.of("WHOLE" + line, 0, line % 300 == 0 ? -1 : 1), line, line);
                    }
                }))
                .hasMessageContainingAll("meter.csv, line 300", "meter.csv, line 600");
        assertThat(log.head()).isEqualTo(before);
    }

    @Test
    void aBatchThatTheDatabaseRejectsInTheBackgroundFailsTheWholeSubmission() {
        JdbcTemplate jdbc = service.bean(JdbcTemplate.class);
        long before = log.head();
        jdbc.execute("alter table log.event add constraint early check (stream not like 'toy/BATCH7/%')");
        try {
            assertThatThrownBy(() -> desk.submit(
                            RunningService.TESTER,
                            IntStream.range(0, 500)
                                    .mapToObj(n -> Measure.of("BATCH" + n, 0, 1))
                                    .toList()))
                    .hasMessageContaining("constraint \"early\"");
        } finally {
            jdbc.execute("alter table log.event drop constraint early");
        }
        assertThat(log.head()).isEqualTo(before);
    }

    @Test
    void aCommandSeesEarlierOnesOfItsOwnSubmission() {
        List<Measure> twice = IntStream.range(0, 500)
                .mapToObj(n -> Measure.of("TWICE", n % 250, 1))
                .toList();
        Receipt receipt = desk.submit(RunningService.TESTER, twice);
        assertThat(List.of(receipt.added(), receipt.unchanged())).containsExactly(250L, 250L);
    }

    @Test
    void aDryRunReportsAndStoresNothing() {
        long before = log.head();
        Receipt receipt = desk.submit(RunningService.TESTER.asDryRun(true), Measure.of("DRY", 0, 5));
        assertThat(receipt).isEqualTo(new Receipt(before, 1, 1, 0, 0, List.of(), true));
        assertThat(log.head()).isEqualTo(before);
    }

    @Test
    void racingWritersOfOneAggregateAllLand() {
        IntStream.range(0, 40)
                .mapToObj(n -> CompletableFuture.runAsync(() -> service.submit(Measure.of("RACE", n, 1))))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(log.eventsOf("toy/RACE/2026-02-03")).hasSize(40);
    }

    @Test
    void anEventSaysWhoAndFromWhichFile() {
        Receipt receipt = desk.submitAll(
                RunningService.TESTER.fromFile("meter.csv", "ab"), sink -> sink.send(Measure.of("WHO", 0, 5), 7, 9));
        Provenance provenance =
                log.entries(List.of(receipt.position())).get(0).metadata().provenance();
        assertThat(provenance.user()).isEqualTo("administrator");
        assertThat(provenance.file()).isEqualTo(new Provenance.SourceFile("meter.csv", "ab", 7, 9));
    }

    @Test
    void anotherOwnersResourceLooksUnknown() {
        service.given(
                Facilities.named("THEIRS").with("b", Technology.BATTERY, 5).events(null));
        Caller rival = new Caller("rival", Set.of(Role.ANALYST), Set.of("Other Power"));
        assertThatThrownBy(() -> desk.submit(Submission.by(rival, "api"), Measure.of("THEIRS", 0, 1)))
                .hasMessage(Fleet.unknownResource("THEIRS").getMessage());
    }
}
