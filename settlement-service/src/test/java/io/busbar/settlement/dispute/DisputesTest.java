package io.busbar.settlement.dispute;

import static io.busbar.settlement.issuing.Books.SERVICE;
import static io.busbar.settlement.issuing.Books.days;
import static io.busbar.settlement.issuing.Books.noon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.dispatch.Instruction;
import io.busbar.kernel.dispute.DisputeOpened;
import io.busbar.kernel.dispute.ProposedValue;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.access.Forbidden;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.testing.DirectImport;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.web.NotFound;
import io.busbar.platform.web.Paging;
import io.busbar.settlement.attribution.Attribution;
import io.busbar.settlement.engine.Item;
import io.busbar.settlement.issuing.Books;
import io.busbar.settlement.issuing.Issuance;
import io.busbar.settlement.issuing.LineChange;
import io.busbar.settlement.replay.Replay;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class DisputesTest {
    private static final Disputes DISPUTES = SERVICE.bean(Disputes.class);
    private static final DisputeQueries QUERIES = SERVICE.bean(DisputeQueries.class);
    private static final EventLog LOG = SERVICE.bean(EventLog.class);

    private final Books books = Books.of(1, 3);
    private int number;

    @BeforeEach
    void open() {
        books.issue(days(1, 3));
        number = open(books.plant, "2026-02-02", null).dispute();
    }

    @Test
    void itIsOpenedOnTheLinesOfTheLastVersionWithADeadline() {
        DisputeOpened opened = dispute().opened();

        assertThat(opened.lines())
                .containsExactly(new DisputeOpened.Line(
                        books.plant, "2026-02-02", "balancing-energy", new BigDecimal("-7200.00")));
        assertThat(opened.claimDeadline()).isEqualTo("2028-02-29");
        assertThat(open(books.plant, "2026-02-02", Item.LOST_OPPORTUNITY).dispute())
                .isEqualTo(number + 1);
        assertThatThrownBy(() -> open(books.plant, "2026-02-04", null)).hasMessageContaining("issue one first");
        assertThatThrownBy(() -> open(new Books().plant, "2026-02-02", Item.BALANCING_ENERGY))
                .hasMessageContaining("no such line");
    }

    @Test
    void itIsOpenedOnABillLineOnlyIfThatDiffers() {
        DirectImport.load(
                SERVICE,
                books.submission,
                "bill.csv",
                "Bill\nAccount,%s\n-\nId,1\n-\nStart,02/01/2026\nEnd,02/03/2026\nCHARGES\n1205,,Energy,,-21000\n1200,,Energy,,0\n1375,,Other,,5\n"
                        .formatted(books.owner));
        IntFunction<DisputeReceipt> on = line -> DISPUTES.open(
                books.submission,
                new DisputeRequest(
                        null, null, "Short", null, new DisputeRequest.BillLine(YearMonth.of(2026, 2), line, null)));

        DisputeOpened opened =
                QUERIES.get(books.analyst, on.apply(1205).dispute()).opened();

        assertThat(opened.bill().billed().subtract(opened.bill().ours())).isEqualTo("600.00");
        assertThat(opened.lines()).hasSize(3);
        assertThatThrownBy(() -> on.apply(1200)).hasMessageContaining("its status is matches");
        assertThatThrownBy(() -> on.apply(1375)).hasMessageContaining("its status is not-computed");
    }

    @Test
    void itsLifeCycleRunsOneWayAndNotesOutliveIt() {
        assertThatThrownBy(() -> move(DisputeStatus.ACCEPTED)).hasMessageContaining("submit it first");
        propose(meter(20));
        move(DisputeStatus.SUBMITTED);
        move(DisputeStatus.REJECTED);
        DISPUTES.note(books.submission, number, "Closed by letter");

        for (DisputeStatus status : DisputeStatus.values()) {
            assertThatThrownBy(() -> move(status)).hasMessageContaining("is rejected");
        }
        assertThatThrownBy(() -> propose(meter(30))).hasMessageContaining("cannot change");
        assertThatThrownBy(() -> DISPUTES.note(books.submission, number, "bell\007"))
                .isInstanceOf(Refusal.class);
        assertThat(dispute().history())
                .extracting(Dispute.Step::what)
                .containsExactly("opened", "values proposed", "submitted", "rejected", "noted");
        assertThat(QUERIES.list(books.analyst, null, DisputeStatus.REJECTED, new Paging(0, 5))
                        .total())
                .isOne();
        assertThat(QUERIES.list(books.analyst, null, DisputeStatus.OPEN, new Paging(0, 5))
                        .total())
                .isZero();
        assertThat(books.tryToIssue(days(1, 3)).result()).isEqualTo(Issuance.Result.UNCHANGED);
    }

    @Test
    void submittingAfterTheDeadlineWarns() {
        Instant now = SERVICE.clock().instant();
        SERVICE.clock().moveTo("2028-03-01T00:00-05:00");
        try {
            assertThat(move(DisputeStatus.SUBMITTED).findings())
                    .singleElement()
                    .asString()
                    .contains("claim period");
        } finally {
            SERVICE.clock().moveTo(now.toString());
        }
    }

    @Test
    void aReplayKnowsOnlyWhatTheVersionKnewAndStoresNothing() {
        propose(meter(20));
        long head = books.correctPrice(2, 99, 2);

        Replay replay = QUERIES.replay(books.analyst, number, List.of());

        assertThat(replay.matches()).isTrue();
        assertThat(replay.effectNet()).isEqualTo("300.00");
        assertThat(QUERIES.replay(books.analyst, number, List.of(price(50))).effectNet())
                .isEqualTo("700.00");
        assertThat(LOG.head()).isEqualTo(head);
    }

    @Test
    void aReplayReadsNoProjection() {
        JdbcTemplate jdbc = SERVICE.bean(JdbcTemplate.class);
        jdbc.update("delete from settlement.event_index where subject = ?", "resource:" + books.plant);

        assertThat(QUERIES.replay(books.analyst, number, List.of()).matches()).isTrue();
    }

    @Test
    void aValueThatLeavesADayUnsettledIsReportedAndNotPriced() {
        ProposedValue withoutOffer = new ProposedValue.OfInstruction(
                books.plant,
                noon(2).start(),
                noon(2).end(),
                Instruction.Direction.REDUCE,
                Instruction.Reason.CONSTRAINT,
                Exact.ONE);

        Replay replay = QUERIES.replay(books.analyst, number, List.of(withoutOffer));

        assertThat(replay.effect()).isEmpty();
        assertThat(replay.unsettled()).hasSize(1);
    }

    @Test
    void acceptingRecordsWhatTheReplayShowedAsOneCorrectionThatPointsBack() {
        books.correctPrice(2, 30, 2);
        propose(meter(20), price(50));
        move(DisputeStatus.SUBMITTED);
        List<LineChange> shown =
                QUERIES.replay(books.analyst, number, List.of()).effect();
        DISPUTES.move(RunningService.TESTER.asDryRun(true), number, DisputeStatus.ACCEPTED, null);
        assertThat(dispute().status()).isEqualTo(DisputeStatus.SUBMITTED);

        DISPUTES.move(RunningService.TESTER, number, DisputeStatus.ACCEPTED, "Agreed");

        assertThat(SERVICE.bean(Attribution.class)
                        .betweenVersions(books.analyst, null, 1, null)
                        .causes())
                .singleElement()
                .satisfies(cause -> {
                    assertThat(cause.correction().cause()).isEqualTo("dispute:" + number);
                    assertThat(cause.lines()).isEqualTo(shown);
                    assertThat(cause.net()).isEqualTo("700.00");
                });
    }

    @Test
    void oneOwnersAnalystCannotAcceptAPriceThatAllShare() {
        propose(meter(20), price(50));
        long head = move(DisputeStatus.SUBMITTED).position();

        assertThatThrownBy(() -> move(DisputeStatus.ACCEPTED)).isInstanceOf(Forbidden.class);
        assertThat(LOG.head()).isEqualTo(head);
    }

    @Test
    void aPriceThatPjmHasSinceOutrankedStopsTheWholeAcceptance() {
        propose(meter(20), price(50));
        move(DisputeStatus.SUBMITTED);
        long head = books.correctPrice(2, 31, 2);

        assertThatThrownBy(() -> DISPUTES.move(RunningService.TESTER, number, DisputeStatus.ACCEPTED, null))
                .hasMessageContaining("outranks the proposed version 1");
        assertThat(LOG.head()).isEqualTo(head);
    }

    @Test
    void aValueMustBearOnTheOwnersVersion() {
        Books other = new Books();

        assertThatThrownBy(() -> propose(
                        new ProposedValue.OfMeter(other.plant, Channel.M1, noon(2).start(), noon(2).end(), Exact.ONE)))
                .hasMessageContaining("has no resource");
        assertThatThrownBy(() -> propose(
                        new ProposedValue.OfMeter(books.plant, Channel.M1, noon(4).start(), noon(4).end(), Exact.ONE)))
                .hasMessageContaining("lies outside");
        assertThatThrownBy(() -> QUERIES.get(other.analyst, number)).isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> DISPUTES.note(other.submission, number, "Mine"))
                .isInstanceOf(NotFound.class);
    }

    private DisputeReceipt open(String resource, String period, Item item) {
        return DISPUTES.open(
                books.submission,
                new DisputeRequest(
                        null,
                        null,
                        "The meter read low",
                        List.of(new DisputeRequest.Lines(resource, period, item)),
                        null));
    }

    private Dispute dispute() {
        return QUERIES.get(books.analyst, number);
    }

    private Receipt move(DisputeStatus to) {
        return DISPUTES.move(books.submission, number, to, null).receipt();
    }

    private void propose(ProposedValue... values) {
        DISPUTES.propose(books.submission, number, List.of(values), false);
    }

    private ProposedValue meter(int mw) {
        return new ProposedValue.OfMeter(books.plant, Channel.M1, noon(2).start(), noon(2).end(), Exact.of(mw));
    }

    private ProposedValue price(int total) {
        return new ProposedValue.OfPrice(
                books.node,
                PriceKind.FIVE_MINUTE,
                noon(2).start(),
                noon(2).end(),
                Exact.of(total),
                Exact.ZERO,
                Exact.ZERO,
                null);
    }
}
