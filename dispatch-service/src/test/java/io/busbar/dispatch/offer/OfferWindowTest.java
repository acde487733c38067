package io.busbar.dispatch.offer;

import static io.busbar.dispatch.Terms.offer;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.dispatch.Scene;
import io.busbar.dispatch.Terms;
import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.event.Logged;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.OfferSubmitted;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.time.OperatingDay;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferWindowTest {
    private static final Fleet FLEET = Scene.alone(Technology.BATTERY).fleet(null);

    @ParameterizedTest
    @CsvSource({
        "2026-02-03T12:00-05:00, 2026-01-20T09:00-05:00, ",
        "2026-02-03T12:00-05:00, 2026-02-02T11:00-05:00, ",
        "2026-02-03T12:00-05:00, 2026-02-02T11:00:01-05:00, BETWEEN_WINDOWS",
        "2026-02-03T12:00-05:00, 2026-02-02T13:29:59-05:00, BETWEEN_WINDOWS",
        "2026-02-03T12:00-05:00, 2026-02-02T13:30-05:00, ",
        "2026-02-03T12:00-05:00, 2026-02-02T14:15-05:00, ",
        "2026-02-03T12:00-05:00, 2026-02-02T14:15:01-05:00, BETWEEN_WINDOWS",
        "2026-02-03T12:00-05:00, 2026-02-02T18:29:59-05:00, BETWEEN_WINDOWS",
        "2026-02-03T12:00-05:00, 2026-02-02T18:30-05:00, ",
        "2026-02-03T12:00-05:00, 2026-02-03T10:55-05:00, ",
        "2026-02-03T12:00-05:00, 2026-02-03T10:56-05:00, TOO_LATE_FOR_TERMS",
        "2026-02-03T00:00-05:00, 2026-02-02T22:55-05:00, ",
        "2026-02-03T00:00-05:00, 2026-02-02T22:56-05:00, TOO_LATE_FOR_TERMS",
        // In spring, 65 minutes before 03:00 is 00:55.
        "2026-03-08T03:00-04:00, 2026-03-08T00:55-05:00, ",
        "2026-03-08T03:00-04:00, 2026-03-08T00:56-05:00, TOO_LATE_FOR_TERMS",
        "2026-03-09T12:00-04:00, 2026-03-08T11:00-04:00, ",
        "2026-03-09T12:00-04:00, 2026-03-08T11:01-04:00, BETWEEN_WINDOWS",
        // In autumn, each 01:00 hour has its own deadline.
        "2025-11-02T01:00-04:00, 2025-11-01T23:55-04:00, ",
        "2025-11-02T01:00-04:00, 2025-11-01T23:56-04:00, TOO_LATE_FOR_TERMS",
        "2025-11-02T01:00-05:00, 2025-11-02T00:55-04:00, ",
        "2025-11-02T01:00-05:00, 2025-11-02T00:56-04:00, TOO_LATE_FOR_TERMS",
        "2025-11-02T02:00-05:00, 2025-11-02T01:55-04:00, ",
        "2025-11-02T02:00-05:00, 2025-11-02T01:56-04:00, TOO_LATE_FOR_TERMS",
        "2025-11-03T12:00-05:00, 2025-11-02T11:00-05:00, ",
        "2025-11-03T12:00-05:00, 2025-11-02T11:01-05:00, BETWEEN_WINDOWS"
    })
    void eachBoundOfTheWindowsIsIncluded(String hour, String made, OfferWindow.Breach expected) {
        assertThat(breach(hour, made, base().curve("100@30"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-02-03T12:00-05:00, 2026-02-02T18:29-05:00, BETWEEN_WINDOWS",
        "2026-02-03T12:00-05:00, 2026-02-02T18:30-05:00, ",
        "2026-02-03T12:00-05:00, 2026-02-03T12:59:59-05:00, ",
        "2026-02-03T12:00-05:00, 2026-02-03T13:00-05:00, HOUR_ENDED",
        "2026-03-08T01:00-05:00, 2026-03-08T01:59-05:00, ",
        "2026-03-08T01:00-05:00, 2026-03-08T03:00-04:00, HOUR_ENDED",
        "2025-11-02T01:00-04:00, 2025-11-02T01:59-04:00, ",
        "2025-11-02T01:00-04:00, 2025-11-02T01:00-05:00, HOUR_ENDED"
    })
    void limitsAloneMayChangeUntilJustBeforeTheHourEnds(String hour, String made, OfferWindow.Breach expected) {
        assertThat(breach(hour, made, base().limits(10, 50))).isEqualTo(expected);
    }

    @Test
    void aChangeOfModeKeepsTheDeadline() {
        Terms continuous = base().mode(Mode.CONTINUOUS);

        assertThat(breach("2026-02-03T12:00-05:00", "2026-02-03T10:55-05:00", continuous))
                .isNull();
        assertThat(breach("2026-02-03T12:00-05:00", "2026-02-03T10:56-05:00", continuous))
                .isEqualTo(OfferWindow.Breach.TOO_LATE_FOR_TERMS);
    }

    private static Terms base() {
        return offer().mode(Mode.DISCHARGE);
    }

    /** With the base offer on file for the whole day. */
    private static OfferWindow.Breach breach(String hourStart, String made, Terms terms) {
        OperatingDay day = OperatingDay.containing(Scene.at(hourStart));
        OfferSubmitted first = new OfferSubmitted(
                Scene.UNIT, day.date(), day.span(), RuleBook.SHIPPED.dayAheadClose(day.date()), base().build(), 0);
        ResourceDay known = ResourceDay.of(FLEET, Scene.UNIT, day.date(), List.of(new Logged(1, first)));
        return new OfferWindow(known)
                .breach(
                        known.dispatch().offers(),
                        OperatingDay.hourOf(day.intervalAt(Scene.at(hourStart))),
                        Scene.at(made),
                        terms.build())
                .orElse(null);
    }
}
