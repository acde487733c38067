package io.busbar.dispatch.offer;

import static io.busbar.dispatch.Terms.offer;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.dispatch.Scene;
import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.dispatch.Commitment;
import io.busbar.kernel.dispatch.CommitmentRecorded;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.OfferVersion;
import io.busbar.kernel.offer.StartState;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class DayOffersTest {
    private static final Instant EVENING = Scene.at("2026-02-02T19:00-05:00");
    private static final Instant NIGHT = Scene.at("2026-02-02T22:00-05:00");

    @Test
    void theCommittedOfferIsTheOneThatStoodWhenPjmAwardedOrCommittedTheHour() {
        ResourceDay day = Scene.of(Scene.alone(Technology.STEAM))
                .offered(0, 6, NIGHT, offer().curve("100@40"))
                .offered(0, 5, offer())
                .offered(0, 6, EVENING, offer().curve("100@30"))
                .awarded(0, 1, 50)
                .awarded(1, 2, 0)
                .awarded(5, 6, 50)
                .with(committed(2, Commitment.Party.PJM, EVENING))
                .with(committed(3, Commitment.Party.PJM, EVENING.minusSeconds(1)))
                .with(committed(4, Commitment.Party.COMPANY, EVENING))
                .day();

        List<DayOffers.OfferHour> hours = DayOffers.of(day).hours().subList(0, 6);

        assertThat(hours)
                .extracting(hour -> hour.committedOffer().submittedAt())
                .containsExactly(Scene.CLOSE, NIGHT, EVENING, Scene.CLOSE, NIGHT, NIGHT);
        assertThat(hours).extracting(hour -> hour.finalOffer().submittedAt()).containsOnly(NIGHT);
        assertThat(hours.get(0).versions())
                .extracting(OfferVersion::submittedAt)
                .containsExactly(Scene.CLOSE, EVENING, NIGHT);
    }

    private static CommitmentRecorded committed(int hour, Commitment.Party party, Instant issued) {
        return new CommitmentRecorded(
                Scene.UNIT, new Commitment(Scene.hours(hour, hour + 1), party, StartState.HOT, issued), null, 0);
    }
}
