package io.busbar.settlement.console;

import io.busbar.settlement.engine.Item;
import io.busbar.settlement.statement.ResourceSummary;
import io.busbar.settlement.statement.Statement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A statement summed over its resources, by item. */
record StatementSheet(List<Section> sections, List<Item> unrated, int measured, int estimated, int unsettled) {
    record Row(Item item, BigDecimal value) {}

    /** @param total null for quantities, which do not add up */
    record Section(Item.Kind kind, List<Row> rows, @Nullable BigDecimal total) {}

    static StatementSheet of(Statement statement) {
        Map<Item, BigDecimal> sums = new EnumMap<>(Item.class);
        List<ResourceSummary> resources = statement.resources();
        resources.forEach(
                resource -> resource.items().forEach(sum -> sums.merge(sum.item(), sum.value(), BigDecimal::add)));
        return new StatementSheet(
                List.of(
                        section(Item.Kind.CHARGE, sums, statement.totals().charges()),
                        section(Item.Kind.CREDIT, sums, statement.totals().credits()),
                        section(Item.Kind.MWH, sums, null)),
                resources.stream()
                        .flatMap(resource -> resource.unrated().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                days(resources, ResourceSummary::measuredDays),
                days(resources, ResourceSummary::estimatedDays),
                days(resources, ResourceSummary::unsettledDays));
    }

    /** Without any, its totals are not zero but unknown. */
    public boolean hasAmounts() {
        return measured + estimated > 0;
    }

    Optional<Item> firstItem() {
        return sections.stream()
                .flatMap(section -> section.rows().stream())
                .map(Row::item)
                .findFirst();
    }

    private static Section section(Item.Kind kind, Map<Item, BigDecimal> sums, @Nullable BigDecimal total) {
        return new Section(
                kind,
                sums.entrySet().stream()
                        .filter(sum -> sum.getKey().kind() == kind)
                        .map(sum -> new Row(sum.getKey(), sum.getValue()))
                        .toList(),
                total);
    }

    private static int days(List<ResourceSummary> resources, Function<ResourceSummary, List<LocalDate>> days) {
        return resources.stream().map(days).mapToInt(List::size).sum();
    }
}
