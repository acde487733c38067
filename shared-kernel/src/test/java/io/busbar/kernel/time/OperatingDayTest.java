package io.busbar.kernel.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatingDayTest {
    @ParameterizedTest
    @CsvSource({"2026-03-08,276", "2026-03-09,288", "2025-11-02,300"})
    void hasAsManyIntervalsAsTheClocksAllow(LocalDate date, int intervals) {
        assertThat(OperatingDay.of(date).intervals()).isEqualTo(intervals);
    }

    @Test
    void tellsTheTwoAutumnHoursApart() {
        BitSet intervals = new BitSet();
        intervals.set(12, 24);
        intervals.set(299);
        assertThat(OperatingDay.of(LocalDate.of(2025, 11, 2)).describe(intervals))
                .isEqualTo("01:00 EDT–01:00 EST, 23:55 EST–24:00");
    }
}
