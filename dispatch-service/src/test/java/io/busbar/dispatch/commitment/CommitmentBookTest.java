package io.busbar.dispatch.commitment;

import static io.busbar.dispatch.Fixtures.refusal;
import static io.busbar.dispatch.Scene.UNIT;
import static io.busbar.dispatch.Scene.hours;

import io.busbar.dispatch.Fixtures;
import io.busbar.dispatch.Scene;
import io.busbar.kernel.dispatch.Commitment;
import io.busbar.kernel.dispatch.CommitmentRecorded;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.time.Span;
import io.busbar.platform.command.Outcome;
import java.time.Instant;
import java.util.stream.Stream;
import org.axonframework.test.aggregate.FixtureConfiguration;
import org.junit.jupiter.api.Test;

class CommitmentBookTest {
    private static final Span OVERNIGHT = hours(22, 26);

    private final FixtureConfiguration<CommitmentBook> fixture =
            Fixtures.of(CommitmentBook.class, Scene.alone(Technology.STEAM).fleet(null));

    @Test
    void oneMayBeginWhenAnotherEnds() {
        fixture.given(recorded(OVERNIGHT, null))
                .when(record(hours(26, 28)))
                .expectEvents(recorded(hours(26, 28), null));
    }

    @Test
    void anOverlapOfFiveMinutesIsRefusedAcrossMidnight() {
        fixture.given(recorded(OVERNIGHT, null))
                .when(record(new Span(
                        OVERNIGHT.end().minusSeconds(300), hours(27, 28).end())))
                .expectException(refusal("field start: commitment", "start at 2026-02-04T02:00-05:00 or later"));
    }

    @Test
    void theSameStartShortensAndMakesRoomForTheNextInEitherOrder() {
        fixture.given(recorded(OVERNIGHT, null))
                .when(record(hours(23, 27), hours(22, 23)))
                .expectResultMessagePayload(Outcome.ADDED.plus(Outcome.CORRECTED))
                .expectEvents(recorded(hours(22, 23), OVERNIGHT.end()), recorded(hours(23, 27), null));
    }

    @Test
    void aCorrectionMayNotRunIntoTheNext() {
        fixture.given(recorded(hours(20, 22), null), recorded(OVERNIGHT, null))
                .when(record(hours(20, 23)))
                .expectException(refusal("field end: commitment", "end by 2026-02-03T22:00-05:00"));
    }

    @Test
    void twoThatOverlapInOneCommandAreRefused() {
        fixture.givenNoPriorActivity()
                .when(record(hours(1, 9), hours(2, 3)))
                .expectException(refusal("overlaps"))
                .expectNoEvents();
    }

    @Test
    void twoThatDifferWithOneStartInOneCommandAreRefused() {
        fixture.givenNoPriorActivity().when(record(hours(1, 9), hours(1, 3))).expectException(refusal("conflict"));
    }

    @Test
    void theSameAgainAddsNoEvent() {
        fixture.given(recorded(OVERNIGHT, null))
                .when(record(OVERNIGHT, OVERNIGHT))
                .expectResultMessagePayload(Outcome.UNCHANGED)
                .expectNoEvents();
    }

    @Test
    void aWithdrawalFreesItsTime() {
        fixture.given(recorded(OVERNIGHT, null))
                .andGivenCommands(new WithdrawCommitment(UNIT, OVERNIGHT.start()))
                .when(record(hours(23, 24)))
                .expectEvents(recorded(hours(23, 24), null));
    }

    private static RecordCommitments record(Span... spans) {
        return new RecordCommitments(
                UNIT,
                Stream.of(spans)
                        .map(span -> new RecordCommitments.Entry(byPjm(span), 0))
                        .toList());
    }

    private static CommitmentRecorded recorded(Span span, Instant replacedEnd) {
        return new CommitmentRecorded(UNIT, byPjm(span), replacedEnd, 0);
    }

    private static Commitment byPjm(Span span) {
        return new Commitment(span, Commitment.Party.PJM, StartState.HOT, null);
    }
}
