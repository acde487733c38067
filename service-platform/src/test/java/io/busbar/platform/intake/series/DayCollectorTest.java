package io.busbar.platform.intake.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.busbar.kernel.series.Run;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.intake.FileProblems;
import io.busbar.platform.intake.format.Limits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DayCollectorTest {
    private static final OperatingDay DAY = OperatingDay.of(LocalDate.of(2025, 11, 2));

    private final DayCollector<String, Exact> values = new DayCollector<>(new FileProblems("a.csv"), Codec.EXACT, 500);

    @AfterEach
    void letGo() {
        values.close();
    }

    @Test
    void valuesInAnyOrderComeBackInOrderWithTheirLinesThoughMemoryIsShort() {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, 3 * 588).boxed().toList());
        Collections.shuffle(order, new Random(1));
        order.forEach(line -> values.add("R" + line % 3, span(line / 3, line / 3 + 1), valueOf(line), line));

        List<Integer> sizes = new ArrayList<>();
        for (DayValues<String, Exact> day : values.days()) {
            assertThat(day.runs()).hasSize(1);
            Run<Exact> run = day.runs().get(0);
            sizes.add(run.values().size());
            for (int index = 0; index < run.values().size(); index++) {
                int line = run.lineOf(index);
                assertThat(List.of(day.key(), run.spanOf(index), run.values().get(index)))
                        .containsExactly("R" + line % 3, span(line / 3, line / 3 + 1), valueOf(line));
            }
        }
        assertThat(sizes).containsExactly(300, 288, 300, 288, 300, 288);
    }

    @Test
    void aRowIsCutAtMidnightAndIsHourlyOnlyIfTheWholeRowIs() {
        values.add("hourly", span(288, 312), Exact.ONE, 2);
        values.add("flat", span(288, 301), Exact.ONE, 3);

        assertThat(values.days())
                .flatExtracting(DayValues::runs)
                .extracting(Run::minutes, Run::hourly)
                .containsExactly(tuple(60, true), tuple(60, true), tuple(60, false), tuple(5, false));
    }

    @Test
    void aRepeatedValueCountsOnce() {
        values.add("A", span(0, 6), Exact.of("1.0"), 2);
        values.add("A", span(3, 9), Exact.ONE, 3);

        assertThat(values.days())
                .flatExtracting(DayValues::runs)
                .extracting(Run::span)
                .containsExactly(span(0, 6), span(6, 9));
    }

    @Test
    void twoDifferentValuesForOneIntervalAreRefusedWithBothLines() {
        values.add("A", span(0, 24), Exact.ONE, 2);
        values.add("A", span(13, 14), Exact.TWELVE, 7);

        assertThatThrownBy(values::days)
                .hasMessageStartingWith(
                        "a.csv, line 7: conflict: line 2 gives another value for 2025-11-02T01:05-04:00");
    }

    @Test
    void endlessRepeatsAreRefused() {
        assertThatThrownBy(() -> IntStream.rangeClosed(0, Limits.DAY_VALUES)
                        .forEach(line -> values.add("A", span(0, 1), Exact.ONE, line)))
                .hasMessageContaining("10,000 values on one day");
    }

    /** Of either sign, and some too long for a {@code long}. */
    private static Exact valueOf(int line) {
        return Exact.of((line - 900) + (line % 7 == 0 ? ".1234567890123456789012345" : ".25"));
    }

    private static Span span(int first, int end) {
        return new Span(DAY.startOf(first), DAY.startOf(end));
    }
}
