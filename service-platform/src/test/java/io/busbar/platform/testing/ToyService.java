package io.busbar.platform.testing;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.meter.MeterIntervalsRecorded;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.ValuesWithdrawn;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.Service;
import io.busbar.platform.ServiceDefinition;
import io.busbar.platform.command.Aggregates;
import io.busbar.platform.command.Command;
import io.busbar.platform.command.Outcome;
import io.busbar.platform.command.SeriesAggregate;
import io.busbar.platform.projection.EventIndex;
import io.busbar.platform.projection.EventIndexes;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.springframework.context.annotation.Bean;

/** The least that a service can be, for testing the platform. Not annotated, so that no component scan finds it. */
public class ToyService {
    private static final ServiceDefinition DEFINITION =
            new ServiceDefinition(Service.SETTLEMENT, List.of(MeterIntervalsRecorded.class, ValuesWithdrawn.class));

    public record Measure(String resource, Span span, Exact mw) implements Command {
        public static Measure of(String resource, int interval, int mw) {
            OperatingDay day = OperatingDay.of(LocalDate.of(2026, 2, 3));
            return new Measure(resource, new Span(day.startOf(interval), day.startOf(interval + 1)), Exact.of(mw));
        }

        @Override
        public String stream() {
            return "toy/" + resource + "/" + Eastern.dateOf(span.start());
        }

        @Override
        public Subject subject() {
            return Subject.resource(resource);
        }
    }

    static class ToyDay extends SeriesAggregate {
        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
        Outcome handle(Measure command, Fleet fleet, Clock clock) {
            LocalDate day = Eastern.dateOf(command.span().start());
            fleet.rules().requireFiveMinuteSettlement(day);
            if (command.mw().isNegative()) {
                throw Refusal.of(Problem.input(command.mw() + " is negative at " + clock.instant()));
            }
            return record(
                    command,
                    List.copyOf(Run.byDay(command.span(), command.mw(), 0).values()),
                    runs -> new MeterIntervalsRecorded(command.resource(), day, Channel.M1, runs));
        }
    }

    @Bean
    ServiceDefinition toyDefinition() {
        return DEFINITION;
    }

    @Bean
    Aggregates toyAggregates() {
        return Aggregates.of(ToyDay.class);
    }

    @Bean
    EventIndex toyIndex(EventIndexes indexes) {
        return indexes.of(DEFINITION);
    }
}
