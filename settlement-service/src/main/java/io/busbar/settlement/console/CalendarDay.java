package io.busbar.settlement.console;

import io.busbar.settlement.engine.Item;
import io.busbar.settlement.statement.ResourceSummary;
import io.busbar.settlement.statement.Statement;
import io.busbar.settlement.statement.StatementLine;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How many resources are settled, estimated and unsettled on a day, and the net of those that have amounts. */
record CalendarDay(LocalDate day, int measured, int estimated, int unsettled, BigDecimal net) {
    static List<CalendarDay> of(Statement statement) {
        Map<String, BigDecimal> nets = statement.lines().stream()
                .filter(line -> line.item().kind() != Item.Kind.MWH)
                .collect(Collectors.toMap(StatementLine::period, StatementLine::net, BigDecimal::add));
        return statement.period().dates().stream()
                .map(day -> new CalendarDay(
                        day,
                        count(statement, ResourceSummary::measuredDays, day),
                        count(statement, ResourceSummary::estimatedDays, day),
                        count(statement, ResourceSummary::unsettledDays, day),
                        nets.getOrDefault(day.toString(), new BigDecimal("0.00"))))
                .toList();
    }

    /** The worst state of any resource. */
    public String state() {
        if (unsettled > 0) {
            return "unsettled";
        }
        if (estimated > 0) {
            return "estimated";
        }
        return measured > 0 ? "measured" : "none";
    }

    public boolean hasAmounts() {
        return measured + estimated > 0;
    }

    /** Its column in a week that begins on Sunday. */
    public int weekday() {
        return day.getDayOfWeek().getValue() % 7;
    }

    private static int count(Statement statement, Function<ResourceSummary, List<LocalDate>> days, LocalDate day) {
        return (int) statement.resources().stream()
                .filter(resource -> days.apply(resource).contains(day))
                .count();
    }
}
