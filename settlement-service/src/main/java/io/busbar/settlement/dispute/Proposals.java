package io.busbar.settlement.dispute;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.billing.StatementIssued;
import io.busbar.kernel.dispute.ProposedValue;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.price.Price;
import io.busbar.kernel.price.PricesRecorded;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.series.DaySeries;
import io.busbar.kernel.series.SeriesEvent;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.platform.command.Command;
import io.busbar.platform.fleet.FleetDirectory;
import io.busbar.platform.log.EventLog;
import io.busbar.settlement.issuing.IssuedStatement;
import io.busbar.settlement.meter.RecordMeterIntervals;
import io.busbar.settlement.meter.RequestedTimes;
import io.busbar.settlement.price.RecordPrices;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Checks proposed values, and turns them into the corrections that an accepted dispute records. */
@Component("disputeProposals")
class Proposals {
    private final EventLog log;
    private final FleetDirectory fleets;

    Proposals(EventLog log, FleetDirectory fleets) {
        this.log = log;
        this.fleets = fleets;
    }

    /** Refuses a value that does not bear on the owner's version. Gives each price its version. */
    List<ProposedValue> checked(IssuedStatement issued, List<ProposedValue> values) {
        StatementIssued header = issued.header();
        Fleet fleet = fleets.asOf(header.position()).under(issued.rules());
        return values.stream()
                .map(value -> {
                    Span span = RequestedTimes.span(value.start(), value.end());
                    if (!header.period().covers(span.days())) {
                        throw DisputeCase.refusal("%s lies outside %s, which version %d covers"
                                .formatted(span, header.period(), header.version()));
                    }
                    requireOwn(value, header.owner(), fleet);
                    if (value instanceof ProposedValue.OfMeter meter
                            && !meter.channel().signed()
                            && meter.mw().isNegative()) {
                        throw Refusal.of(
                                Rule.REVENUE_DATA,
                                "%s is never negative".formatted(meter.channel().keyword()));
                    }
                    return value instanceof ProposedValue.OfPrice price ? versioned(price) : value;
                })
                .toList();
    }

    /** Meter readings and prices. Call it under the append lock, so that no price can be outranked meanwhile. */
    List<Command> corrections(String owner, List<ProposedValue> values, Fleet fleet) {
        List<Command> commands = new ArrayList<>();
        for (ProposedValue value : values) {
            requireOwn(value, owner, fleet);
            if (value instanceof ProposedValue.OfMeter meter) {
                meter.events()
                        .forEach(day -> commands.add(
                                new RecordMeterIntervals(day.resource(), day.day(), day.channel(), day.runs())));
            } else if (value instanceof ProposedValue.OfPrice price) {
                versioned(price).events().forEach(day -> commands.add(commandFor(day)));
            }
        }
        return commands;
    }

    /** A price in a lower version than the one on file would be recorded and have no effect. */
    private ProposedValue.OfPrice versioned(ProposedValue.OfPrice price) {
        if (price.minutes() == 60 && !price.span().onHours()) {
            throw Refusal.of(
                    Rule.PRICES,
                    "%s prices lie on whole hours, and %s does not"
                            .formatted(price.kind().keyword(), price.span()));
        }
        int held = price.events().stream().mapToInt(this::versionHeld).max().orElseThrow();
        Integer proposed = price.version();
        if (proposed != null && proposed < held) {
            throw Refusal.of(
                    Rule.PRICES,
                    "version %d of node %d's price for %s is on file, and outranks the proposed version %d; check that price, and if need be propose the values anew"
                            .formatted(held, price.pnodeId(), price.span(), proposed));
        }
        return price.inVersion(requireNonNullElse(proposed, held));
    }

    private int versionHeld(PricesRecorded proposed) {
        OperatingDay day = OperatingDay.of(proposed.day());
        DaySeries series = new DaySeries(day);
        log.eventsOf(commandFor(proposed).stream()).forEach(logged -> series.apply(logged.position(), logged.event()));
        Span span = proposed.runs().get(0).span();
        return IntStream.range(day.intervalAt(span.start()), day.intervalAt(span.end()))
                .boxed()
                .flatMap(interval ->
                        Stream.ofNullable(series.track(proposed.series()).at(interval)))
                .mapToInt(Price::version)
                .max()
                .orElse(1);
    }

    private static RecordPrices commandFor(PricesRecorded day) {
        return new RecordPrices(day.pnodeId(), day.day(), day.kind(), day.runs());
    }

    private static void requireOwn(ProposedValue value, String owner, Fleet fleet) {
        for (SeriesEvent<?> event : value.events()) {
            boolean own = fleet.facilities().stream()
                    .flatMap(history -> history.resourcesOn(event.day(), fleet.rules()).stream())
                    .filter(resource -> resource.facility().owner().equals(owner))
                    .anyMatch(resource -> List.of(
                                    Subject.resource(resource.id()),
                                    Subject.node(resource.facility().pnodeId()))
                            .contains(event.subject()));
            if (!own) {
                throw DisputeCase.refusal("%s has no %s '%s' on %s"
                        .formatted(
                                owner,
                                event.subject().kind().keyword(),
                                event.subject().id(),
                                event.day()));
            }
        }
    }
}
