package io.busbar.kernel.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.time.DayRange;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingTest {
    @Test
    void whatHoldsForConsecutiveDaysIsOneFinding() {
        List<Finding> daily = List.of(
                on(3, 3, "low"), on(1, 1, "low"), on(2, 2, "high"), on(2, 2, "low"), on(2, 2, "low"), on(5, 5, "low"));

        assertThat(Finding.merged(daily)).containsExactly(on(1, 3, "low"), on(2, 2, "high"), on(5, 5, "low"));
    }

    private static Finding on(int first, int last, String message) {
        return Finding.of(
                Rule.MUST_OFFER,
                "WIND",
                new DayRange(LocalDate.of(2026, 2, first), LocalDate.of(2026, 2, last)),
                message);
    }
}
