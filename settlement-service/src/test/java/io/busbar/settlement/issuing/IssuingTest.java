package io.busbar.settlement.issuing;

import static io.busbar.settlement.issuing.Books.FEBRUARY;
import static io.busbar.settlement.issuing.Books.SERVICE;
import static io.busbar.settlement.issuing.Books.day;
import static io.busbar.settlement.issuing.Books.days;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.busbar.kernel.billing.StatementIssued;
import io.busbar.kernel.facility.FacilityCorrected;
import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.platform.audit.LogCheck;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.web.NotFound;
import io.busbar.platform.web.Paging;
import io.busbar.settlement.engine.Outcome;
import io.busbar.settlement.statement.Statement;
import io.busbar.settlement.statement.Statements;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IssuingTest {
    private static final IssuedStatements ISSUED = SERVICE.bean(IssuedStatements.class);
    private static final Issuer ISSUER = SERVICE.bean(Issuer.class);

    private final Books books = Books.of(1, 3);

    @Test
    void aVersionPinsWhatItWasComputedFromAndNeverChanges() {
        long head = SERVICE.bean(EventLog.class).head();
        IssuedStatement first = books.issue(days(1, 3));
        books.correctMeter(2, 20);

        assertThat(first.header().position()).isEqualTo(head);
        assertThat(first.header().parameters()).containsKey("claim-period-months");
        assertThat(first.header().net()).isEqualTo("21600.00");
        assertThat(first.header().entries())
                .extracting(StatementIssued.Entry::item, entry -> entry.billed().toString())
                .containsExactly(tuple("balancing-energy", "-21600.00"), tuple("injected", "720.000"));
        assertThat(ISSUED.get(books.analyst, null, 1)).isEqualTo(first);
    }

    @Test
    void issuingAgainIssuesNothingEvenForPartOfThePeriod() {
        books.issue(days(1, 3));

        assertThat(books.tryToIssue(days(1, 3)).result()).isEqualTo(Issuance.Result.UNCHANGED);
        assertThat(books.tryToIssue(days(2, 2)).result()).isEqualTo(Issuance.Result.UNCHANGED);
    }

    @Test
    void anUnsettledDayBlocksIt() {
        Issuance issuance = books.tryToIssue(days(1, 4));

        assertThat(issuance.result()).isEqualTo(Issuance.Result.BLOCKED);
        assertThat(issuance.unsettled()).extracting(Outcome::period).containsExactly(days(4, 4));
        assertThat(standings()).isEmpty();
    }

    @Test
    void anEstimatedDayMakesItPreliminaryUntilTheFinalPriceIsIssued() {
        Span fourth = OperatingDay.of(day(4)).span();
        SERVICE.submit(books.meter(books.plant, fourth, 10), books.price(PriceKind.HOURLY, fourth, 30, 1));
        assertThat(books.issue(days(1, 4)).header().preliminary()).isTrue();

        books.fill(books.plant, days(4, 4));
        StatementIssued second = books.issue(days(1, 4)).header();

        assertThat(second.preliminary()).isFalse();
        assertThat(second.billedNet()).isEqualTo("0.00");
    }

    @Test
    void overlappingPeriodsNeverBillADayTwice() {
        books.fill(books.plant, days(4, 28));
        List<IssuedStatement> versions = new ArrayList<>(List.of(books.issue(days(1, 10)), books.issue(days(5, 15))));
        books.correctMeter(7, 20);
        versions.add(books.issue(days(7, 7)));
        books.correctMeter(7, 15);
        versions.add(books.issue(FEBRUARY));

        assertThat(versions)
                .extracting(version -> version.header().billedNet().toString())
                .containsExactly("72000.00", "36000.00", "300.00", "93450.00");
        assertThat(versions.get(3).header().net()).isEqualTo("201750.00");
        assertThat(versions.get(3).header().revises()).containsExactly(1, 2, 3);
        assertThat(check().failures()).isEmpty();
        assertThat(check().checked()).isEqualTo(4);
    }

    @Test
    void concurrentRequestsGiveOneVersion() {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<CompletableFuture<Issuance>> requests = IntStream.range(0, 4)
                .mapToObj(n -> CompletableFuture.supplyAsync(() -> books.tryToIssue(days(1, 3)), threads))
                .toList();
        threads.shutdown();

        assertThat(requests)
                .extracting(request -> request.join().result().keyword())
                .containsExactlyInAnyOrder("issued", "unchanged", "unchanged", "unchanged");
    }

    @Test
    void aNumberThatWasTakenMeanwhileIsNotIssuedAgain() {
        IssuedStatement stale = ISSUER.issue(books.submission.asDryRun(true), days(1, 2), null, null)
                .get(0)
                .statement();
        books.issue(days(1, 3));

        assertThat(SERVICE.submit(new StatementVersion.IssueStatement(stale)).events())
                .isZero();
    }

    @Test
    void onlyACorrectionThatChangesAnAmountMarksAVersionOutOfDate() {
        books.issue(days(1, 2));
        books.issue(days(3, 3));
        books.correctPrice(1, 30, 2);
        books.correctMeter(3, 20);

        assertThat(standings())
                .extracting(Standing::status, standing -> standing.unbilledNet().toString())
                .containsExactly(tuple(Standing.Status.OUT_OF_DATE, "300.00"), tuple(Standing.Status.CURRENT, "0.00"));

        books.issue(days(3, 3));
        books.withdrawMeter(1);
        assertThat(standings())
                .extracting(standing -> standing.status().keyword(), Standing::changedLines, Standing::unsettled)
                .containsExactly(tuple("current", 0, 0), tuple("superseded", 0, 0), tuple("out-of-date", 0, 1));
    }

    @Test
    void aPreviewIsTheNextVersionAndStoresNothing() {
        books.issue(days(1, 3));
        long head = books.correctMeter(2, 20);

        Issuance preview = ISSUER.issue(books.submission.asDryRun(true), days(1, 3), null, null)
                .get(0);

        assertThat(SERVICE.bean(EventLog.class).head()).isEqualTo(head);
        assertThat(preview.statement().header())
                .isEqualTo(books.issue(days(1, 3)).header());
    }

    @Test
    void daysThatChangeOwnerAreBilledBackAndBilledToTheNewOwner() {
        books.issue(days(1, 3));
        String buyer = "Buyer " + books.node;
        SERVICE.given(List.of(new FacilityCorrected(books.facility(books.plant, buyer), day(3))));

        assertThat(books.issue(days(1, 3)).header().billedNet()).isEqualTo("-7200.00");
        assertThat(ISSUER.issue(RunningService.TESTER, days(1, 3), buyer, null)
                        .get(0)
                        .statement()
                        .header()
                        .billedNet())
                .isEqualTo("7200.00");

        SERVICE.given(List.of(new FacilityCorrected(books.facility(books.plant, buyer), null)));
        assertThat(books.issue(days(1, 3)).header().billedNet()).isEqualTo("-14400.00");
        assertThat(books.tryToIssue(days(1, 3)).result()).isEqualTo(Issuance.Result.UNCHANGED);
        assertThat(check().failures()).isEmpty();
    }

    @Test
    void aChangeAfterTheClaimPeriodGetsAFinding() {
        IssuedStatement first = books.issue(days(1, 3));
        Statement now =
                SERVICE.bean(Statements.class).compute(first.scope(Set.of(books.plant)), books.correctMeter(2, 20));
        Resettlement next =
                new Resettlement(now, new Ledger(List.of(days(1, 3))).billedFor(days(1, 3), version -> first));

        assertThat(next.version(books.owner, 2, LocalDate.of(2028, 2, 29))
                        .header()
                        .findings())
                .isEmpty();
        assertThat(next.version(books.owner, 2, LocalDate.of(2028, 3, 1))
                        .header()
                        .findings())
                .singleElement()
                .asString()
                .contains("claim period", "2028-02-29", "assumed");
    }

    @Test
    void anotherOwnersVersionsLookLikeThoseOfNoOwner() {
        books.issue(days(1, 3));
        Books other = new Books();

        assertThatThrownBy(() -> ISSUED.get(other.analyst, books.owner, 1)).isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> ISSUER.issue(other.submission, days(1, 3), books.owner, null))
                .isInstanceOf(NotFound.class);
        assertThat(ISSUED.list(other.analyst, null, FEBRUARY, new Paging(0, 10)).items())
                .isEmpty();
    }

    @Test
    void aVersionIsExportedWithWhatItBilled() {
        books.issue(days(1, 1));
        books.correctMeter(1, 20);
        String root = "/settlement/api/v1/issued-statements";
        String owner = "owner=Owner+" + books.node;
        SERVICE.api().post(root + "?from=2026-02-01&to=2026-02-01&" + owner, "").ok();

        assertThat(SERVICE.api().get(root + "/2/statement.csv?" + owner).body())
                .contains(books.plant + ",2026-02-01,balancing-energy,1205,charge,-7500.00,measured,-300.00");
        assertThat(SERVICE.api().get(root + "/2/statement.xlsx?" + owner).body())
                .startsWith("PK");
        assertThat(SERVICE.api().get(root + "/3?" + owner).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"amount\":-7200.00|\"amount\":-7200.01|balancing-energy was issued as -7200.01, but the events give -7200.00",
                "\"billed\":-7200.00|\"billed\":-7300.00|do not bill their amounts",
                "\"billedNet\":7200.00|\"billedNet\":7300.00|sums are not those of its lines"
            })
    void verificationFindsAVersionThatItsEventsDoNotGive(String honest, String forged, String failure) {
        books.forge(days(1, 1), json -> json.replace(honest, forged));

        assertThat(check().failures()).singleElement().asString().contains("version 1", failure);
    }

    private List<Standing> standings() {
        return ISSUED.list(books.analyst, null, FEBRUARY, new Paging(0, 10)).items();
    }

    private LogCheck.Result check() {
        return SERVICE.context()
                .getBean("issuedStatementsCheck", LogCheck.class)
                .check(books.analyst, SERVICE.bean(EventLog.class).head());
    }
}
