package io.busbar.platform.intake;

import static io.busbar.platform.intake.Samples.meter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.OperatingDay;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    private static final LocalDateTime WINTER = LocalDateTime.of(2026, 2, 3, 0, 0);
    private static final LocalDateTime AUTUMN = LocalDateTime.of(2025, 11, 2, 0, 0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-02-03T14:05-05:00",
                "2026-02-03T19:05:00.000Z",
                "2026-02-03 14:05:00-0500",
                "2026-02-03 20:05+01",
                "2026/02/03 14:05",
                "2/3/2026 2:05:00 PM",
                "02/03/2026 14:05",
                "2/3/26 2:05pm",
                "2/3/2026 2:05\u202fPM",
                "03.02.2026 14:05",
                "3-Feb-2026 14:05",
                "Feb 3, 2026 2:05 PM",
                "2026-02-03 14:05 EST",
                "2026-02-03 19:05 UTC"
            })
    void aTimeIsReadInItsUsualForms(String written) {
        assertThat(spans("start", List.of('"' + written + '"'), "step=5")).containsExactly("2026-02-03T14:05-05:00 +5");
    }

    @Test
    void twelveAmIsMidnightAndTwelvePmIsNoon() {
        assertThat(spans("start,end", List.of("2/3/2026 12:00 AM,2/3/2026 12:00 PM")))
                .containsExactly("2026-02-03T00:00-05:00 +720");
    }

    @Test
    void aTimeWithNoOffsetIsEasternUnlessTheHeaderAColumnOrTheOptionSaysUtc() {
        List<String> five = List.of("2026-02-03 05:00");
        String midnight = "2026-02-03T00:00-05:00 +5";

        assertThat(spans("start", five, "step=5")).containsExactly("2026-02-03T05:00-05:00 +5");
        assertThat(spans("Start (UTC)", five, "step=5")).containsExactly(midnight);
        assertThat(spans("start", five, "step=5", "utc=true")).containsExactly(midnight);
        assertThat(spans("start_ept", List.of("2026-02-03 00:00"), "step=5", "utc=true"))
                .containsExactly(midnight);
        assertThat(spans("start,Time Zone", List.of("2026-02-03 05:00,UTC"), "step=5"))
                .containsExactly(midnight);
        assertThatThrownBy(() -> spans("start,tz", List.of("2026-02-03 05:00,CST"), "step=5"))
                .hasMessageContaining("CST");
    }

    @Test
    void utcAndEasternColumnsThatDisagreeAreRefused() {
        assertThatThrownBy(() -> spans("start_utc,start_ept", List.of("2026-07-03 05:00,2026-07-03 00:00"), "step=5"))
                .hasMessageContaining("column start_ept");
    }

    @Test
    void oneOClockTwiceInOrderIsTwoDifferentHours() {
        assertThat(spans("start", autumn("00:00", "01:00", "01:00", "02:00", "03:00")))
                .containsSubsequence("2025-11-02T01:00-04:00 +60", "2025-11-02T01:00-05:00 +60");
        assertThat(spans("start", autumn("03:00", "02:00", "01:00", "01:00", "00:00")))
                .containsSubsequence("2025-11-02T01:00-05:00 +60", "2025-11-02T01:00-04:00 +60");
    }

    @ParameterizedTest
    @CsvSource({"5,start", "5,interval ending", "15,end", "60,end", "5,'start,end'", "60,'start,end'"})
    void theDaysWhenTheClocksChangeAreReadWholeFromLocalTimes(int minutes, String header) {
        for (LocalDate date : List.of(AUTUMN.toLocalDate(), LocalDate.of(2026, 3, 8))) {
            OperatingDay day = OperatingDay.of(date);
            List<String> written = new ArrayList<>();
            List<String> meant = new ArrayList<>();
            for (int interval = 0; interval < day.intervals(); interval += minutes / 5) {
                String start = day.startOf(interval)
                        .atZone(Eastern.ZONE)
                        .toLocalDateTime()
                        .toString();
                String end = day.startOf(interval + minutes / 5)
                        .atZone(Eastern.ZONE)
                        .toLocalDateTime()
                        .toString();
                written.add(header.equals("start") ? start : (header.contains(",") ? start + "," : "") + end);
                meant.add(Eastern.format(day.startOf(interval)) + " +" + minutes);
            }

            assertThat(spans(header, written)).isEqualTo(meant);
        }
    }

    @Test
    void eachResourceHasItsOwnTwoHours() {
        String rows = Stream.of("00:00", "01:00", "01:00", "02:00", "03:00")
                .map(clock -> "A,2025-11-02 %s,1\nB,2025-11-02 %s,2\n".formatted(clock, clock))
                .collect(Collectors.joining());

        assertThat(meter("resource,start,mw\n" + rows))
                .doesNotHaveDuplicates()
                .contains("B 2025-11-02T01:00-04:00 +60 2");
    }

    @Test
    void onlyOneOneOClockHourIsNeverGuessed() {
        assertThatThrownBy(() -> spans("start", stamps(AUTUMN, 60, 24)))
                .hasMessageContainingAll("line 3", "ambiguous", "came twice");
        assertThatThrownBy(() -> spans("start", stamps(AUTUMN, 5, 288))).hasMessageContaining("came twice");
        assertThatThrownBy(() -> spans("end", stamps(AUTUMN.plusMinutes(5), 5, 288)))
                .hasMessageContaining("came twice");
        assertThatThrownBy(() -> spans("hour ending", autumn("01", "02", "03"))).hasMessageContaining("came twice");
    }

    @Test
    void rowsSortedByLocalTimeAreNeverGuessed() {
        assertThatThrownBy(() -> spans("start", autumn("00:55", "01:00", "01:00", "01:05", "01:05"), "step=5"))
                .hasMessageContaining("came twice");
    }

    @Test
    void anIntervalThatBeginsInTheLostSpringHourIsRefused() {
        assertThatThrownBy(() -> spans("start", List.of("2026-03-08 02:30"), "step=5"))
                .hasMessageContaining("no such time");
    }

    @Test
    void anIntervalThatEndsAtTwoOnTheSpringDayBeganAtFiveTo() {
        assertThat(spans(
                        "Interval Ending",
                        List.of("2026-03-08 01:55", "2026-03-08 02:00", "2026-03-08 03:05"),
                        "step=5"))
                .containsExactly("2026-03-08T01:50-05:00 +5", "2026-03-08T01:55-05:00 +5", "2026-03-08T03:00-04:00 +5");
    }

    @Test
    void hoursEndingRunFromOneToTwentyFourWithAStarForTheRepeat() {
        assertThat(spans(
                        "EPT Hour Ending",
                        List.of("11/02/2025 01", "11/02/2025 02", "11/02/2025 02*", "11/02/2025 03", "11/02/2025 24")))
                .containsExactly(
                        "2025-11-02T00:00-04:00 +60",
                        "2025-11-02T01:00-04:00 +60",
                        "2025-11-02T01:00-05:00 +60",
                        "2025-11-02T02:00-05:00 +60",
                        "2025-11-02T23:00-05:00 +60");
        assertThat(spans(
                        "EPT Hour Ending,GMT Hour Ending",
                        List.of("11/02/2025 02,11/02/2025 06", "11/02/2025 02*,11/02/2025 07")))
                .containsExactly("2025-11-02T01:00-04:00 +60", "2025-11-02T01:00-05:00 +60");
    }

    @Test
    void theSpringDayHasNoHourEndingThree() {
        assertThat(spans("Date,HE", List.of("2026-03-08,2", "2026-03-08,4")))
                .containsExactly("2026-03-08T01:00-05:00 +60", "2026-03-08T03:00-04:00 +60");
        assertThatThrownBy(() -> spans("Date,HE", List.of("2026-03-08,3"))).hasMessageContaining("no such time");
    }

    @Test
    void aDayUnderAnEndingHeaderIsNotShiftedByFiveMinutes() {
        assertThat(spans("Interval Ending", stamps(WINTER.plusMinutes(5), 5, 288)))
                .hasSize(288)
                .startsWith("2026-02-03T00:00-05:00 +5")
                .endsWith("2026-02-03T23:55-05:00 +5");
        assertThat(spans("start,end", List.of("2026-02-03 23:55,2026-02-03 24:00")))
                .containsExactly("2026-02-03T23:55-05:00 +5");
    }

    @Test
    void aHeaderThatDoesNotSayWhichEndNeedsTheOption() {
        assertThatThrownBy(() -> spans("timestamp", stamps(WINTER, 5, 3))).hasMessageContaining("--stamps");
        assertThat(spans("timestamp", stamps(WINTER, 5, 3), "stamps=ending")).startsWith("2026-02-02T23:55-05:00 +5");
    }

    @Test
    void ninetySixRowsADayAreQuarterHoursEvenWithOneLost() {
        List<String> day = new ArrayList<>(stamps(WINTER, 15, 96));
        assertThat(spans("start", day)).hasSize(96).allMatch(span -> span.endsWith("+15"));

        day.remove(40);
        assertThat(spans("start", day)).allMatch(span -> span.endsWith("+15"));
    }

    @Test
    void aStepThatIsNotEvidentIsRefused() {
        List<String> mixed = new ArrayList<>(stamps(WINTER, 60, 6));
        mixed.addAll(stamps(WINTER.plusHours(6), 5, 24));

        assertThatThrownBy(() -> spans("start", mixed)).hasMessageContaining("--step");
        assertThatThrownBy(() -> spans("start", stamps(WINTER, 60, 1))).hasMessageContaining("--step");
    }

    @Test
    void aStampOffTheMarkIsRefusedWithTheNearestMark() {
        assertThatThrownBy(() -> spans("start", List.of("2026-02-03 12:00:00", "2026-02-03 12:04:59")))
                .hasMessageEndingWith("is not on a five-minute mark; the nearest is 2026-02-03T12:05");
    }

    @Test
    void dayFirstDatesAreReadOnlyWhereTheFileOrTheOptionShowsIt() {
        List<String> early = List.of("01/02/2026 01", "02/02/2026 01", "03/02/2026 01");

        assertThat(spans("hour ending", List.of("01/02/2026 01", "13/02/2026 01")))
                .startsWith("2026-02-01T00:00-05:00 +60");
        assertThatThrownBy(() -> spans("hour ending", early)).hasMessageContaining("--date-order");
        assertThat(spans("hour ending", early, "date-order=day-first")).endsWith("2026-02-03T00:00-05:00 +60");
        assertThatThrownBy(() -> spans("hour ending", List.of("02/13/2026 01", "13/02/2026 01")))
                .hasMessageContaining("line 3");
    }

    @Test
    void aZoneThatWasNotInForceIsRefused() {
        assertThatThrownBy(() -> spans("start", List.of("2026-07-03 12:00 EST"), "step=5"))
                .hasMessageContaining("not in force");
    }

    private static List<String> autumn(String... clocks) {
        return Stream.of(clocks).map(clock -> "2025-11-02 " + clock).toList();
    }

    private static List<String> stamps(LocalDateTime first, int minutes, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> first.plusMinutes((long) minutes * index).toString())
                .toList();
    }

    private static List<String> spans(String header, List<String> times, String... options) {
        String rows = times.stream().map(time -> "A," + time + ",1\n").collect(Collectors.joining());
        return meter("resource," + header + ",mw\n" + rows, options).stream()
                .map(row -> row.substring("A ".length(), row.lastIndexOf(' ')))
                .toList();
    }
}
