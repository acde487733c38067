package io.busbar.platform.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.platform.access.Caller;
import io.busbar.platform.database.DatabaseTrouble;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.StoredEvent;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import io.busbar.platform.testing.ToyService.Measure;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

/** Each test alters a log of eight events as the superuser, with triggers off, and rolls that back afterwards. */
class TamperingTest {
    private static final String COPY_OF_THIRD = """
            insert into log.event select %d, 'forged', aggregate_type, 'forged', 0, type, version, recorded_at, true,
                metadata, payload, hash from log.event where position = 3""";

    private static RunningService service;
    private static Checkpoint checkpoint;
    private static JdbcTemplate jdbc;

    @BeforeAll
    static void recordEightEvents() {
        service = RunningService.start(ToyService.class);
        jdbc = service.bean(JdbcTemplate.class);
        IntStream.range(0, 6).forEach(interval -> service.submit(Measure.of("UNIT", interval, 10)));
        service.submit(Measure.of("UNIT", 6, 10), Measure.of("UNIT", 7, 10));
        checkpoint = service.api().get("/settlement/api/v1/log/checkpoint").as(Checkpoint.class);
        assertThat(verify(checkpoint).intact()).isTrue();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "payload = replace(payload, '[10]', '[11]')",
                "payload = 'no longer JSON'",
                "metadata = replace(metadata, 'administrator', 'analyst')",
                "metadata = '{'",
                "type = 'unheard-of'",
                "version = '9'",
                "stream = 'elsewhere'",
                "event_id = 'other'",
                "recorded_at = recorded_at - interval '1 microsecond'",
                "recorded_at = 'infinity'",
                "ends_transaction = false",
                "hash = '\\x00'"
            })
    void aChangeToAnyColumnNamesTheEvent(String change) {
        Tampering found = after(null, "update log.event set %s where position in (4, 6)".formatted(change));
        assertThat(found.kind()).isEqualTo(Tampering.Kind.CHANGED);
        assertThat(found.position()).isEqualTo(4);
    }

    @Test
    void aLostConnectionIsNotTakenForTampering() {
        LogCheck cutOff = new LogCheck() {
            @Override
            public String name() {
                return "cut off";
            }

            @Override
            public Result check(Caller caller, long position) {
                jdbc.execute("select pg_terminate_backend(pg_backend_pid())");
                return new Result(1, List.of());
            }
        };
        Verifier verifier = new Verifier(service.bean(EventLog.class), List.of(cutOff));

        assertThatThrownBy(() -> verifier.verify(RunningService.TESTER.caller(), null))
                .matches(DatabaseTrouble::connectionLost);
    }

    @Test
    void aChangeUnderANewHashBreaksTheNextLink() {
        Tampering found = after(null, () -> {
            jdbc.update("update log.event set payload = '{}' where position = 4");
            rehash(4, 4);
        });
        assertThat(found.message()).contains("event 5 was changed", "or event 4 was, and was given a new hash");
    }

    @Test
    void aRemovalIsNamedWhetherOrNotTheGapIsClosed() {
        String remove = "delete from log.event where position in (3, 4)";
        assertThat(after(null, remove).message()).isEqualTo("events 3 to 4 were removed");
        assertThat(after(null, remove + ";" + shift(5, -2)).message()).isEqualTo("events 3 to 4 were removed");
        assertThat(after(null, "delete from log.event where position = 1").message())
                .isEqualTo("event 1 was removed");
    }

    @Test
    void anInsertionIsNamedEvenIfItsOwnHashIsRight() {
        String insert = shift(5, 1) + ";" + COPY_OF_THIRD.formatted(5);
        assertThat(after(null, insert).message()).isEqualTo("event 5 was inserted");
        Tampering found = after(null, () -> {
            jdbc.execute(insert);
            rehash(5, 5);
        });
        assertThat(found.message()).isEqualTo("event 5 was inserted");
    }

    @Test
    void anInsertionAtEitherEndIsCaught() {
        assertThat(after(null, COPY_OF_THIRD.formatted(0)).message()).isEqualTo("event 0 was inserted");
        assertThat(after(null, COPY_OF_THIRD.formatted(9)).position()).isEqualTo(9);
    }

    @Test
    void aCutOffTailIsCaughtByTheCheckpoint() {
        assertThat(after(checkpoint, "delete from log.event where position > 5").message())
                .isEqualTo("the log was cut off from event 6 on: the checkpoint reaches to event 8");
        assertThat(after(checkpoint, "truncate log.event").position()).isEqualTo(1);
    }

    @Test
    void aCutInsideATransactionNeedsNoCheckpoint() {
        assertThat(after(null, "delete from log.event where position = 8").kind())
                .isEqualTo(Tampering.Kind.CUT_OFF);
    }

    @Test
    void aWhollyRewrittenChainIsCaughtOnlyByTheCheckpoint() {
        Runnable rewrite = () -> {
            jdbc.update("update log.event set payload = replace(payload, '[10]', '[11]') where position = 3");
            rehash(3, 8);
        };
        assertThat(after(null, rewrite)).isNull();
        assertThat(after(checkpoint, rewrite).message()).startsWith("the chain was rewritten from event 3 on");
        Checkpoint sparse = new Checkpoint(List.of(checkpoint.marks().get(1), checkpoint.last()));
        assertThat(after(sparse, rewrite).message()).contains("one of events 3 to 8");
    }

    @Test
    void aGuardLeftOffFailsVerification() {
        jdbc.execute("alter table log.event disable trigger append_only");
        try {
            assertThat(failures()).containsExactly("the trigger 'append_only' on log.event was dropped or disabled");
        } finally {
            jdbc.execute("alter table log.event enable trigger append_only");
        }
    }

    @Test
    void aRowTakenFromTheIndexFailsVerificationUntilARebuild() {
        jdbc.update("delete from settlement.event_index where position = 6");
        assertThat(failures()).singleElement().asString().contains("differs from the log at event 6");
        service.api()
                .post("/settlement/api/v1/projections/event-index/rebuild", "{}")
                .ok();
        assertThat(verify(checkpoint).intact()).isTrue();
    }

    private static List<String> failures() {
        Verification result = verify(null);
        assertThat(result.intact()).isFalse();
        return result.checks().stream()
                .flatMap(check -> check.failures().stream())
                .toList();
    }

    private static Verification verify(Checkpoint against) {
        return service.bean(Verifier.class).verify(Caller.ADMINISTRATOR, against);
    }

    private static Tampering after(Checkpoint against, String sql) {
        return after(against, () -> jdbc.execute(sql));
    }

    private static Tampering after(Checkpoint against, Runnable tamper) {
        return service.bean(TransactionTemplate.class).execute(transaction -> {
            transaction.setRollbackOnly();
            jdbc.execute("set local session_replication_role = replica");
            tamper.run();
            return verify(against).tampering();
        });
    }

    private static String shift(int from, int by) {
        return """
                update log.event set position = -position where position >= %d;
                update log.event set position = %d - position where position < 0""".formatted(from, by);
    }

    private static void rehash(int first, int last) {
        for (long position = first; position <= last; position++) {
            List<StoredEvent> pair = service.bean(EventLog.class).stored(List.of(position - 1, position));
            jdbc.update(
                    "update log.event set hash = decode(?, 'hex') where position = ?",
                    StoredEvent.link(pair.get(0).hash(), pair.get(1).digest()),
                    position);
        }
    }
}
