package io.busbar.platform.trail;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.billing.BillRecorded;
import io.busbar.kernel.billing.LineKind;
import io.busbar.kernel.billing.StatementLinesIssued;
import io.busbar.kernel.dispatch.Commitment;
import io.busbar.kernel.dispatch.CommitmentRecorded;
import io.busbar.kernel.dispatch.CommitmentWithdrawn;
import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Logged;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.ClassificationElected;
import io.busbar.kernel.facility.Election;
import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.FacilityCorrected;
import io.busbar.kernel.facility.FacilityRegistered;
import io.busbar.kernel.facility.ResourceEvent;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.meter.MeterIntervalsRecorded;
import io.busbar.kernel.meter.UtilityFigureRecorded;
import io.busbar.kernel.meter.UtilityFigureWithdrawn;
import io.busbar.kernel.meter.UtilityQuantity;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.offer.OfferCurve;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.offer.OfferSubmitted;
import io.busbar.kernel.offer.OfferWithdrawn;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.price.Price;
import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.price.PricesRecorded;
import io.busbar.kernel.rule.RulesOverridden;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.series.ValuesWithdrawn;
import io.busbar.kernel.tariff.Rate;
import io.busbar.kernel.tariff.RateSet;
import io.busbar.kernel.tariff.TariffCharge;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChangesTest {
    private static final LocalDate DATE = LocalDate.of(2026, 2, 3);
    private static final OperatingDay DAY = OperatingDay.of(DATE);

    @Test
    void aCorrectionShowsEachValueThatItReplaced() {
        assertThat(last(meter(0, 30, 10), meter(3, 15, 12), meter(0, 45, 12)))
                .containsExactly(
                        new Change("meter:M1", span(0, 3), "10", "12", 7),
                        new Change("meter:M1", span(6, 9), null, "12", 7));
    }

    @Test
    void aWithdrawalShowsOnlyWhatWasThere() {
        assertThat(last(meter(0, 10, 10), new ValuesWithdrawn(Subject.resource("UNIT"), DATE, "meter:M1", DAY.span())))
                .containsExactly(new Change("meter:M1", span(0, 2), "10", null, null));
    }

    @Test
    void aPriceShowsItsComponentsAndVersion() {
        assertThat(words(price("30.5", 1), price("31", 2)))
                .containsExactly(
                        "price:five-minute: total 30.5, congestion 1, version 1 > total 31, congestion 1, version 2");
    }

    @Test
    void anOfferReplacesTheOneThatStoodWhenItWasSubmitted() {
        List<Change> changes = last(offer(1, 100), offer(9, 300), offer(5, 200));
        assertThat(changes).singleElement().satisfies(change -> {
            assertThat(change.span()).isEqualTo(span(0, 24));
            assertThat(change.before()).contains("ecoMaxMw 100");
            assertThat(change.after()).contains("ecoMaxMw 200");
        });
        assertThat(last(offer(1, 100), offer(9, 300), new OfferWithdrawn("UNIT", DATE, span(0, 12), DAY.startOf(9))))
                .singleElement()
                .matches(change -> change.before().contains("ecoMaxMw 300") && change.after() == null);
    }

    @Test
    void aCommitmentReplacesTheOneWithItsStart() {
        Function<Integer, BusbarEvent> until = end -> new CommitmentRecorded(
                "UNIT", new Commitment(span(0, end), Commitment.Party.PJM, StartState.HOT, null), null, 0);
        Change change = last(until.apply(12), until.apply(24)).get(0);
        assertThat(change.before()).contains("span.end 2026-02-03T06:00:00Z");
        assertThat(change.after()).contains("span.end 2026-02-03T07:00:00Z");
        assertThat(last(until.apply(12), new CommitmentWithdrawn("UNIT", span(0, 12)))
                        .get(0)
                        .before())
                .contains("pjm");
    }

    @Test
    void aFacilityCorrectionShowsTheFieldsThatDifferInEveryVersionItReplaces() {
        IntFunction<Facility> limited = mw -> Facilities.solarAndBattery("F")
                .where(facility -> {
                    facility.maxOutputMw = Exact.of(mw);
                    facility.inverterMw = Exact.of(100);
                })
                .build();
        assertThat(words(
                        new FacilityRegistered(limited.apply(100)),
                        new FacilityCorrected(limited.apply(80), DATE),
                        new FacilityCorrected(limited.apply(90), null)))
                .containsExactly("maxOutputMw: 100 > 90", "maxOutputMw from 2026-02-03: 80 > 90");
    }

    @Test
    void anElectionShowsTheOneInForceBefore() {
        List<BusbarEvent> events =
                new ArrayList<>(Facilities.solarAndBattery("F").events(Classification.CO_LOCATED));
        events.add(new ClassificationElected(
                "F", new Election(Classification.OPEN_LOOP_HYBRID, DATE.minusYears(1), DATE)));
        Change change = last(events.toArray(BusbarEvent[]::new)).get(0);
        assertThat(change.before()).contains("co-located");
        assertThat(change.after()).contains("open-loop-hybrid");
    }

    @Test
    void ratesFiguresAndParametersShowTheirOldValues() {
        Function<String, BusbarEvent> rate = value ->
                new RateSet(new Rate(TariffCharge.MTEP, null, DATE, null, Exact.of(value), Rate.Unit.USD_PER_MWH), 0);
        assertThat(words(rate.apply("0.1"), rate.apply("0.2")))
                .containsExactly("mtep in all zones from 2026-02-03: 0.1 usd-per-mwh > 0.2 usd-per-mwh");

        YearMonth month = YearMonth.from(DATE);
        BusbarEvent figure = new UtilityFigureRecorded("UNIT", month, UtilityQuantity.LOSSES, Exact.of(5), 0);
        BusbarEvent withdrawn = new UtilityFigureWithdrawn("UNIT", month, UtilityQuantity.LOSSES);
        assertThat(words(figure, withdrawn)).containsExactly("losses MWh in 2026-02: 5 > null");
        assertThat(words(figure, withdrawn, figure)).containsExactly("losses MWh in 2026-02: null > 5");

        Function<String, BusbarEvent> close = time -> new RulesOverridden(Map.of("day-ahead-close", time));
        assertThat(words(close.apply("09:00"), close.apply("10:00"))).containsExactly("day-ahead-close: 09:00 > 10:00");
    }

    @Test
    void aBillShowsTheLinesThatDifferFromTheLastAndAStatementWhatWasBilledBefore() {
        YearMonth month = YearMonth.from(DATE);
        Function<String, BusbarEvent> bill = amount -> new BillRecorded(
                "O",
                DayRange.of(month),
                null,
                List.of(
                        new BillRecorded.Row(month, 1200, null, null, LineKind.CHARGE, false, BigDecimal.TEN, 2),
                        new BillRecorded.Row(
                                month, 1205, null, null, LineKind.CHARGE, false, new BigDecimal(amount), 3)));
        assertThat(words(bill.apply("5.00"), bill.apply("7.50"))).containsExactly("2026-02 line 1205: 5.00 > 7.50");

        StatementLinesIssued.Line line = new StatementLinesIssued.Line(
                "2026-02-03", "da-energy", new BigDecimal("7.50"), new BigDecimal("2.50"), false);
        assertThat(words(new StatementLinesIssued("O", 2, DayRange.of(month), "UNIT", List.of(line))))
                .containsExactly("version: null > 2", "UNIT 2026-02-03 da-energy: 5.00 > 7.50");
    }

    @Test
    void aTypeWithNoRuleOfItsOwnShowsEveryField() {
        record Novel(String resource, List<Exact> limits) implements ResourceEvent {}
        assertThat(words(new Novel("UNIT", List.of(Exact.of("1.5")))))
                .containsExactly("resource: null > UNIT", "limits.1: null > 1.5");
    }

    private static List<Change> last(BusbarEvent... events) {
        List<Logged> earlier = IntStream.range(0, events.length - 1)
                .mapToObj(index -> new Logged(index + 1, events[index]))
                .toList();
        return Changes.of(events[events.length - 1], () -> earlier);
    }

    private static List<String> words(BusbarEvent... events) {
        return last(events).stream()
                .map(change -> change.what() + ": " + change.before() + " > " + change.after())
                .toList();
    }

    private static Span span(int from, int to) {
        return new Span(DAY.startOf(from), DAY.startOf(to));
    }

    private static BusbarEvent meter(int interval, int minutes, int mw) {
        return new MeterIntervalsRecorded(
                "UNIT",
                DATE,
                Channel.M1,
                List.of(new Run<>(DAY.startOf(interval), minutes, false, List.of(Exact.of(mw)), 7, 0)));
    }

    private static BusbarEvent price(String total, int version) {
        Price price = new Price(Exact.of(total), null, Exact.of(1), null, version);
        return new PricesRecorded(
                1, DATE, PriceKind.FIVE_MINUTE, List.of(new Run<>(DAY.startOf(0), 5, false, List.of(price), 0, 0)));
    }

    private static BusbarEvent offer(int submittedIn, int maxMw) {
        Exact zero = Exact.ZERO;
        Offer offer = new Offer(
                OfferStatus.ECONOMIC,
                null,
                zero,
                Exact.of(maxMw),
                false,
                zero,
                zero,
                zero,
                zero,
                new OfferCurve(List.of(), false));
        return new OfferSubmitted("UNIT", DATE, span(0, 24), DAY.startOf(submittedIn), offer, 0);
    }
}
