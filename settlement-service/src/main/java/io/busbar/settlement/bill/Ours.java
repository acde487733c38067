package io.busbar.settlement.bill;

import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.time.DayRange;
import io.busbar.settlement.engine.Item;
import io.busbar.settlement.engine.Outcome;
import io.busbar.settlement.issuing.Amounts;
import io.busbar.settlement.issuing.IssuedStatement;
import io.busbar.settlement.issuing.LineKey;
import io.busbar.settlement.statement.Statement;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Busbar's side of a comparison, for the days of one bill. */
record Ours(Amounts amounts, Set<String> unrated, List<Outcome.Unsettled> unsettled, boolean estimated) {
    static Ours of(Statement statement) {
        return new Ours(
                Amounts.of(statement),
                statement.resources().stream()
                        .flatMap(resource -> resource.unrated().stream())
                        .map(Item::keyword)
                        .collect(Collectors.toSet()),
                statement.unsettled(),
                statement.resources().stream()
                        .anyMatch(resource -> !resource.estimatedDays().isEmpty()));
    }

    static Ours of(IssuedStatement issued, DayRange days) {
        return new Ours(
                issued.amounts().where(key -> days.covers(key.days())),
                Set.copyOf(issued.header().unrated()),
                List.of(),
                issued.header().estimatedDays().stream().anyMatch(days::contains));
    }

    /** A null resource stands for all. */
    BigDecimal sum(List<Item> items, @Nullable String resource) {
        return Amounts.dollars(keys(items, resource).map(amounts::at));
    }

    Stream<LineKey> keys(List<Item> items, @Nullable String resource) {
        return amounts.byLine().keySet().stream()
                .filter(key -> items.contains(key.item())
                        && (resource == null || resource.equals(key.resource()))
                        && amounts.at(key).signum() != 0);
    }

    /** An unsettled month end holds up only the month-end items. */
    boolean lacksInput(List<Item> items, @Nullable String resource) {
        return unsettled.stream()
                .anyMatch(day -> (resource == null
                                || Facility.idOf(resource).equals(day.resource())
                                || resource.equals(day.resource()))
                        && (day.period().length() == 1 || items.stream().anyMatch(Item::monthEnd)));
    }

    boolean lacksRate(List<Item> items) {
        return items.stream().map(Item::keyword).anyMatch(unrated::contains);
    }
}
