package io.busbar.platform.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.busbar.kernel.event.Logged;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.time.DayRange;
import io.busbar.platform.Unavailable;
import io.busbar.platform.command.Command;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import io.busbar.platform.testing.ToyService.Measure;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class ProjectionsTest {
    private final RunningService service = RunningService.shared(ToyService.class);
    private final EventIndex index = service.bean(EventIndex.class);
    private final Projections projections = service.bean(Projections.class);
    private final JdbcTemplate jdbc = service.bean(JdbcTemplate.class);

    @Test
    void aReadReflectsTheWriteBeforeItAndAsOfIsAFilter() {
        long first = service.submit(Measure.of("READ", 0, 1)).position();
        service.submit(Measure.of("READ", 0, 2));
        assertThat(events("READ")).hasSize(2);
        assertThat(index.events(Subject.resource("READ"), DayRange.ALWAYS, first))
                .hasSize(1);
    }

    @Test
    void aReadDuringARebuildIsLateButWhole() {
        service.submit(IntStream.range(0, 200)
                .mapToObj(n -> Measure.of("REBUILT", n, 1))
                .toArray(Command[]::new));
        CompletableFuture<Void> rebuilds =
                CompletableFuture.runAsync(() -> IntStream.range(0, 3).forEach(n -> projections.rebuild(index)));
        while (!rebuilds.isDone()) {
            assertThat(events("REBUILT")).hasSize(200);
        }
        rebuilds.join();
        assertThat(events("REBUILT")).hasSize(200);
    }

    @Test
    void aFailingProjectionBlocksReadsAndShowsInHealthUntilItRecovers() {
        jdbc.execute("alter table settlement.event_index add constraint broken check (subject <> 'resource:STUCK')");
        try {
            service.submit(Measure.of("STUCK", 0, 1));
            assertThatThrownBy(() -> events("STUCK"))
                    .isInstanceOf(Unavailable.class)
                    .hasMessageContaining("is stuck");
            assertThat(service.api().get("/actuator/health").status()).isEqualTo(503);
        } finally {
            jdbc.execute("alter table settlement.event_index drop constraint broken");
        }
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .until(() -> events("STUCK").size() == 1);
        assertThat(projections.status(index).fault()).isNull();
    }

    @Test
    void aReadWaitsOutAConnectionThatTheProjectionLost() {
        jdbc.execute("""
                create sequence attempts;
                create function cut_once() returns trigger language plpgsql as $$
                begin
                  if nextval('attempts') = 1 then perform pg_terminate_backend(pg_backend_pid()); end if;
                  return new;
                end $$;
                create trigger cut before insert on settlement.event_index for each row execute function cut_once()""");
        try {
            service.submit(Measure.of("CUT", 0, 1));

            assertThat(events("CUT")).hasSize(1);
            assertThat(jdbc.queryForObject("select last_value from attempts", Long.class))
                    .isGreaterThan(1);
        } finally {
            jdbc.execute("drop function cut_once cascade; drop sequence attempts");
        }
    }

    @Test
    void aProcessorThatCouldNotStartIsStartedAgain() {
        service.submit(Measure.of("UNSTARTED", 0, 1));
        assertThat(events("UNSTARTED")).hasSize(1);
        jdbc.execute("alter table settlement.token add constraint no_new_tokens check (false) not valid");
        try {
            projections.rebuild(index);
        } finally {
            jdbc.execute("alter table settlement.token drop constraint no_new_tokens");
        }

        assertThat(events("UNSTARTED")).hasSize(1);
    }

    @Test
    void aBatchThatTheDatabaseLostIsAppliedAgainAndNotPassedOver() {
        long kept = service.submit(Measure.of("LOST", 0, 1)).position();
        service.submit(Measure.of("LOST", 0, 2));
        assertThat(events("LOST")).hasSize(2);
        jdbc.update("""
                with lost as (delete from settlement.event_index where position > ?)
                update settlement.token set token = '{"globalIndex":' || ? || '}' where processor like 'event-index#%'""", kept, kept);

        service.submit(Measure.of("LOST", 0, 3));

        assertThat(events("LOST")).hasSize(3);
    }

    private List<Logged> events(String resource) {
        return index.events(Subject.resource(resource), DayRange.ALWAYS);
    }
}
