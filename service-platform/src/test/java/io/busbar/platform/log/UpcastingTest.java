package io.busbar.platform.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Logged;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.meter.MeterIntervalsRecorded;
import io.busbar.kernel.series.Run;
import io.busbar.platform.access.Caller;
import io.busbar.platform.audit.Verifier;
import io.busbar.platform.json.Json;
import io.busbar.platform.projection.EventIndex;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import io.busbar.platform.testing.ToyService.Measure;
import java.time.LocalDate;
import java.util.List;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.serialization.SimpleSerializedType;
import org.axonframework.serialization.upcasting.event.IntermediateEventRepresentation;
import org.axonframework.serialization.upcasting.event.SingleEventUpcaster;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** No stored form has changed yet, so this makes up two earlier ones for meter values. */
class UpcastingTest {
    private static final String TYPE = "meter-intervals-recorded";
    private static final String STREAM = "toy/OLD/2026-02-03";

    static final class Rename extends SingleEventUpcaster {
        private final int version;
        private final String from;
        private final String to;

        Rename(int version, String from, String to) {
            this.version = version;
            this.from = from;
            this.to = to;
        }

        @Override
        protected boolean canUpcast(IntermediateEventRepresentation stored) {
            return stored.getType().equals(new SimpleSerializedType(TYPE, Integer.toString(version)));
        }

        @Override
        protected IntermediateEventRepresentation doUpcast(IntermediateEventRepresentation stored) {
            return stored.upcastPayload(
                    new SimpleSerializedType(TYPE, Integer.toString(version + 1)),
                    String.class,
                    json -> json.replace(from, to));
        }
    }

    static class WithUpcasters {
        @Bean
        @Primary
        EventCodec upcastingCodec() {
            return new EventCodec(
                    List.of(),
                    List.of(new Rename(-1, "\"unit\"", "\"resource\""), new Rename(0, "\"meter\"", "\"channel\"")));
        }
    }

    @Test
    void anOldVersionIsLiftedOnEveryPathThatReadsTheLog() {
        try (RunningService service = RunningService.start(ToyService.class, WithUpcasters.class)) {
            service.bean(JdbcTemplate.class).update("""
                    insert into log.event (event_id, aggregate_type, stream, sequence, type, version, metadata, payload, ends_transaction)
                    values ('old', 'ToyDay', ?, 0, ?, '-1', ?, ?, true)""", STREAM, TYPE, """
                    {"subject":"resource:OLD","days":{"from":"2026-02-03","to":"2026-02-03"},
                     "provenance":{"user":"analyst","via":"api"}}""", """
                    {"unit":"OLD","day":"2026-02-03","meter":"M1","runs":[
                     {"start":"2026-02-03T05:00:00Z","minutes":5,"hourly":false,"values":[7],"line":0,"lineStep":0}]}""");
            Measure same = Measure.of("OLD", 0, 7);
            BusbarEvent lifted = new MeterIntervalsRecorded(
                    "OLD",
                    LocalDate.of(2026, 2, 3),
                    Channel.M1,
                    List.copyOf(Run.byDay(same.span(), same.mw(), 0).values()));
            EventLog log = service.bean(EventLog.class);

            assertThat(List.of(
                            log.events(List.of(1L)),
                            log.eventsOf(STREAM),
                            log.eventsAfter(0, List.of(MeterIntervalsRecorded.class)),
                            service.bean(EventIndex.class).events(lifted.subject(), lifted.days())))
                    .containsOnly(List.of(new Logged(1, lifted)));
            assertThat((Object) service.bean(EventStore.class)
                            .readEvents(STREAM)
                            .next()
                            .getPayload())
                    .isEqualTo(lifted);
            assertThat(service.submit(same).unchanged()).as("the aggregate").isEqualTo(1);

            JsonNode published =
                    service.api().get("/settlement/api/v1/events").ok().at("/items/0");
            assertThat(published.get("type").asString()).isEqualTo("io.busbar.meter-intervals-recorded.v1");
            assertThat(Json.MAPPER.treeToValue(published.get("data"), MeterIntervalsRecorded.class))
                    .isEqualTo(lifted);
            assertThat(service.api()
                            .get("/settlement/api/v1/audit")
                            .ok()
                            .at("/items/0/changes/0/after")
                            .asString())
                    .isEqualTo("7");

            assertThat(log.stored(List.of(1L)).get(0).payload())
                    .as("what is stored")
                    .contains("\"unit\"");
            assertThat(service.bean(Verifier.class)
                            .verify(Caller.ADMINISTRATOR, null)
                            .intact())
                    .isTrue();
            assertThatThrownBy(() ->
                            EventCodec.PUBLISHED.decode(log.stored(List.of(1L)).get(0)))
                    .as("without the upcasters")
                    .hasMessageContaining("version -1");
        }
    }
}
