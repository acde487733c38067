package io.busbar.dispatch.trading;

import static io.busbar.dispatch.Fixtures.refusal;
import static io.busbar.dispatch.Scene.CLOSE;
import static io.busbar.dispatch.Scene.DATE;
import static io.busbar.dispatch.Scene.UNIT;
import static io.busbar.dispatch.Scene.hours;
import static io.busbar.dispatch.Terms.offer;

import io.busbar.dispatch.Fixtures;
import io.busbar.dispatch.Scene;
import io.busbar.dispatch.Terms;
import io.busbar.dispatch.award.RecordAwards;
import io.busbar.dispatch.offer.SubmitOffer;
import io.busbar.dispatch.offer.WithdrawOffer;
import io.busbar.kernel.dispatch.Award;
import io.busbar.kernel.dispatch.AwardsRecorded;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.OfferSubmitted;
import io.busbar.kernel.offer.OfferWithdrawn;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.command.Outcome;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.test.aggregate.FixtureConfiguration;
import org.axonframework.test.matchers.Matchers;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class TradingDayTest {
    private static final Instant REBID = Scene.at("2026-02-02T14:00-05:00");
    private static final Instant EVENING = Scene.at("2026-02-02T19:00-05:00");
    private static final Instant DURING = Scene.at("2026-02-03T12:30-05:00");
    private static final List<Run<Award>> NOON_AWARD = Scene.runs(12, 13, new Award(Exact.of(50), StartState.HOT));

    private final FixtureConfiguration<TradingDay> fixture =
            Fixtures.of(TradingDay.class, Scene.alone(Technology.STEAM).fleet(null));

    @Test
    void anOfferWithNoTimeCountsAsMadeAtTheDayAheadClose() {
        fixture.givenNoPriorActivity()
                .when(submit(entry(0, 24, null, offer())))
                .expectResultMessagePayload(Outcome.ADDED)
                .expectEvents(submitted(0, 24, CLOSE, offer()));
    }

    @Test
    void theSameOfferAgainAddsNoEvent() {
        fixture.given(submitted(0, 24, CLOSE, offer()))
                .when(submit(entry(3, 5, CLOSE, offer())))
                .expectResultMessagePayload(Outcome.UNCHANGED)
                .expectNoEvents();
    }

    @Test
    void otherTermsAtTheSameTimeCorrectOnlyTheHoursThatDiffer() {
        Terms dearer = offer().curve("100@30");

        fixture.given(submitted(0, 24, CLOSE, offer()), submitted(4, 6, CLOSE, dearer))
                .when(submit(entry(2, 8, null, dearer)))
                .expectResultMessagePayload(Outcome.CORRECTED)
                .expectEvents(submitted(2, 4, CLOSE, dearer), submitted(6, 8, CLOSE, dearer));
    }

    @Test
    void twoDifferentOffersForOneHourAndTimeAreRefused() {
        fixture.givenNoPriorActivity()
                .when(submit(entry(0, 24, null, offer()), entry(4, 6, CLOSE, offer().limits(0, 50))))
                .expectException(refusal("conflict"))
                .expectNoEvents();
    }

    @Test
    void aChangeOfLimitsIsJudgedAgainstTheVersionBeforeItInTimeWhateverTheOrderGiven() {
        Terms evening = offer().curve("100@30");
        Terms limited = offer().curve("100@30").limits(0, 60);

        fixture.givenNoPriorActivity()
                .when(submit(
                        entry(12, 13, DURING, limited), entry(12, 13, EVENING, evening), entry(0, 24, null, offer())))
                .expectEvents(
                        submitted(0, 24, CLOSE, offer()),
                        submitted(12, 13, EVENING, evening),
                        submitted(12, 13, DURING, limited));
    }

    @Test
    void aLateOfferThatGoesBackToOlderTermsIsRefused() {
        fixture.given(submitted(0, 24, CLOSE, offer()), submitted(12, 13, EVENING, offer().curve("100@30")))
                .when(submit(entry(12, 13, DURING, offer().limits(0, 60))))
                .expectException(refusal("offer-window", "closed at 2026-02-03T10:55-05:00", "Manual 11, 9.1"));
    }

    @Test
    void aLateFirstOfferIsRefused() {
        fixture.givenNoPriorActivity()
                .when(submit(entry(12, 13, DURING, offer())))
                .expectException(refusal("offer-window", "none is on file"));
    }

    @Test
    void aRebidIsForHoursWithNoAward() {
        fixture.given(new AwardsRecorded(UNIT, DATE, NOON_AWARD))
                .when(submit(entry(13, 24, REBID, offer())))
                .expectEvents(submitted(13, 24, REBID, offer()));
    }

    @Test
    void aRebidOfAnAwardedHourIsRefused() {
        fixture.given(new AwardsRecorded(UNIT, DATE, NOON_AWARD))
                .when(submit(entry(12, 24, REBID, offer())))
                .expectException(refusal("offer-window", "has one of 50 MW"));
    }

    @Test
    void anAwardThatArrivesAfterARebidIsKeptWithAFinding() {
        fixture.given(submitted(0, 24, REBID, offer()))
                .when(new RecordAwards(UNIT, DATE, NOON_AWARD))
                .expectResultMessageMatching(warnsOf("an offer for 12:00–13:00"))
                .expectEvents(new AwardsRecorded(UNIT, DATE, NOON_AWARD));
    }

    @Test
    void withdrawingTheOfferUnderAChangeOfLimitsIsAFinding() {
        fixture.given(submitted(0, 24, CLOSE, offer()), submitted(12, 13, DURING, offer().limits(0, 60)))
                .when(new WithdrawOffer(UNIT, DATE, hours(0, 24), CLOSE))
                .expectResultMessageMatching(warnsOf("none is on file"))
                .expectEvents(new OfferWithdrawn(UNIT, DATE, hours(0, 24), CLOSE));
    }

    @Test
    void withdrawingAVersionThatIsNotThereAddsNoEvent() {
        fixture.given(submitted(0, 24, CLOSE, offer()))
                .when(new WithdrawOffer(UNIT, DATE, hours(0, 24), EVENING))
                .expectResultMessagePayload(Outcome.UNCHANGED)
                .expectNoEvents();
    }

    private static Matcher<CommandResultMessage<?>> warnsOf(String text) {
        return Matchers.matches(result -> ((Outcome) result.getPayload())
                .findings().stream().anyMatch(finding -> finding.message().contains(text)));
    }

    private static SubmitOffer submit(SubmitOffer.Entry... entries) {
        return new SubmitOffer(UNIT, DATE, List.of(entries));
    }

    private static SubmitOffer.Entry entry(int first, int end, Instant time, Terms terms) {
        return new SubmitOffer.Entry(hours(first, end), time, terms.build(), 0);
    }

    private static OfferSubmitted submitted(int first, int end, Instant time, Terms terms) {
        return new OfferSubmitted(UNIT, DATE, hours(first, end), time, terms.build(), 0);
    }
}
