package io.busbar.registration.election;

import static io.busbar.kernel.facility.Classification.CLOSED_LOOP_HYBRID;
import static io.busbar.kernel.facility.Classification.CO_LOCATED;
import static io.busbar.kernel.facility.Classification.OPEN_LOOP_HYBRID;
import static io.busbar.registration.Sites.election;
import static io.busbar.registration.election.ElectionOption.Availability.ELECTED;
import static io.busbar.registration.election.ElectionOption.Availability.OPEN;
import static io.busbar.registration.election.ElectionOption.Availability.RULED_OUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.ClassificationElected;
import io.busbar.kernel.facility.Election;
import io.busbar.kernel.facility.FacilityCorrected;
import io.busbar.kernel.facility.FacilityHistory;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.registration.Sites;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElectionNoticeTest {
    private static final String HYBRID = "tracking-solar battery";

    @ParameterizedTest(name = "notice {0}, effective {1}: {2}")
    @CsvSource({
        "2024-07-01, 2025-01-01, true",
        "2024-07-02, 2025-01-01, false",
        "2024-07-01, 2025-03-15, true",
        "2024-07-02, 2026-01-01, false",
        "2024-07-01, 2024-10-01, true"
    })
    void aFirstElectionNeedsSixMonthsBeforeTheMarketStartWheneverItTakesEffect(
            String notice, String effective, boolean inTime) {
        assertThat(objection(unelected(HYBRID), election(CO_LOCATED, notice, effective))
                        .isEmpty())
                .isEqualTo(inTime);
    }

    @ParameterizedTest(name = "notice {0}, effective {1}: earliest {2}")
    @CsvSource({
        "2026-05-30, 2027-01-01,",
        "2026-05-31, 2027-01-01, 2028-01-01",
        "2026-05-31, 2028-01-01,",
        "2026-05-30, 2027-01-02, 2027-01-01",
        "2026-05-30, 2027-06-01, 2027-01-01",
        "2026-01-01, 2026-01-01, 2027-01-01"
    })
    void aChangeOfAnyKindNeedsNoticeByMay30ForAJanuary1(String notice, String effective, String earliest) {
        for (Classification wanted : List.of(CO_LOCATED, CLOSED_LOOP_HYBRID)) {
            assertEarliest(objection(openLoop(HYBRID, "2025-01-01"), election(wanted, notice, effective)), earliest);
        }
    }

    @ParameterizedTest(name = "bound from {0}, notice {1}, effective {2}: earliest {3}")
    @CsvSource({
        "2025-05-31, 2026-01-01, 2029-06-01,",
        "2025-05-31, 2026-01-01, 2028-06-01, 2029-06-01",
        "2025-06-01, 2026-01-01, 2029-06-01, 2030-06-01",
        "2025-06-01, 2026-01-01, 2030-06-01,",
        "2025-06-01, 2026-01-01, 2031-01-01, 2030-06-01",
        "2025-06-01, 2030-06-01, 2030-06-01,",
        "2025-06-01, 2030-06-02, 2030-06-01, 2031-06-01"
    })
    void inTheCapacityMarketAnElectionBindsForFiveDeliveryYears(
            String first, String notice, String effective, String earliest) {
        assertEarliest(
                objection(openLoop(HYBRID + " capacity", first), election(CLOSED_LOOP_HYBRID, notice, effective)),
                earliest);
    }

    @Test
    void aRefusalNamesTheValueTheEarliestChangeAndTheSection() {
        Problem problem = objection(openLoop(HYBRID, "2025-01-01"), election(CO_LOCATED, "2026-06-02", "2027-01-01"))
                .orElseThrow();
        assertThat(problem.toString())
                .endsWith(
                        "election-notice: notice on 2026-06-02 is after May 30, so the earliest change is 2028-01-01 (Manual 11, 2.3.4C)");
    }

    @Test
    void anOwnerMayThinkAgainUntilSixMonthsBeforeTheStart() {
        FacilityHistory history = openLoop(HYBRID, "2024-09-01");
        assertThat(objection(history, election(CO_LOCATED, "2024-07-01", "2025-01-01")))
                .isEmpty();
        assertThat(objection(history, election(CO_LOCATED, "2024-07-02", "2025-01-01")))
                .isPresent();
    }

    @Test
    void aSiteThatAddsASecondTechnologyCountsItsNoticeFromThen() {
        FacilityHistory history = unelected("tracking-solar")
                .apply(2, new FacilityCorrected(Sites.of(HYBRID).build(), LocalDate.parse("2026-09-01")));
        assertThat(objection(history, election(CO_LOCATED, "2026-03-01", "2026-09-01")))
                .isEmpty();
        assertThat(objection(history, election(CO_LOCATED, "2026-03-02", "2026-09-01")))
                .isPresent();
    }

    @Test
    void optionsGiveEachEarliestDayAndItsDeadlineOrTheRuleAgainst() {
        FacilityHistory history = openLoop(HYBRID + " dc", "2025-01-01");
        assertThat(options(history, "2026-05-30"))
                .extracting(ElectionOption::availability, ElectionOption::effective, ElectionOption::noticeBy)
                .containsExactly(
                        tuple(RULED_OUT, null, null),
                        tuple(ELECTED, LocalDate.parse("2025-01-01"), null),
                        tuple(OPEN, LocalDate.parse("2027-01-01"), LocalDate.parse("2026-05-30")));
        assertThat(options(history, "2026-05-31").get(2).effective()).isEqualTo("2028-01-01");
        assertThat(options(history, "2026-05-31").get(0).ruledOutBy())
                .extracting(Problem::rule)
                .containsExactly("classification");
        assertThat(options(openLoop(HYBRID + " capacity", "2025-01-01"), "2026-05-30")
                        .get(0)
                        .effective())
                .isEqualTo("2029-06-01");
    }

    @Test
    void optionsForAFirstElectionCloseSixMonthsBeforeTheStart() {
        assertThat(options(unelected(HYBRID), "2024-07-01").get(0).noticeBy()).isEqualTo("2024-07-01");
        assertThat(options(unelected(HYBRID), "2024-07-02").get(0).ruledOutBy())
                .extracting(Problem::rule)
                .containsExactly("election-notice");
    }

    private static void assertEarliest(Optional<Problem> objection, String earliest) {
        assertThat(objection
                        .map(problem -> problem.message().replaceAll(".*the earliest change is ", ""))
                        .orElse(null))
                .isEqualTo(earliest);
    }

    private static List<ElectionOption> options(FacilityHistory history, String notice) {
        return ElectionOption.of(history, LocalDate.parse(notice), RuleBook.SHIPPED);
    }

    private static Optional<Problem> objection(FacilityHistory history, Election election) {
        return new ElectionNotice(history, RuleBook.SHIPPED).objection(election);
    }

    private static FacilityHistory unelected(String site) {
        return FacilityHistory.of(1, Sites.of(site).build());
    }

    private static FacilityHistory openLoop(String site, String effective) {
        return unelected(site)
                .apply(2, new ClassificationElected("SITE", election(OPEN_LOOP_HYBRID, "2024-01-01", effective)));
    }
}
