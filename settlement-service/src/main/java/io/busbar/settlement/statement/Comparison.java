package io.busbar.settlement.statement;

import io.busbar.kernel.rule.RuleSet;
import io.busbar.kernel.time.DayRange;
import io.busbar.settlement.engine.Item;
import io.busbar.settlement.engine.Outcome;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two statements of one period side by side, by resource and item.
 *
 * @param rows the items that differ
 * @param netDifference what the owner gains under the second
 * @param unsettled days that either statement lacks inputs for; they are left out of both sides
 */
public record Comparison(
        DayRange period,
        long position,
        @Nullable RuleSet rules,
        @Nullable RuleSet with,
        List<Row> rows,
        Totals first,
        Totals second,
        BigDecimal netDifference,
        List<Outcome.Unsettled> unsettled) {

    /** {@code difference} is the second less the first. */
    public record Row(String resource, Item item, BigDecimal first, BigDecimal second, BigDecimal difference) {}

    private record Key(String resource, Item item) {}

    public static Comparison of(Statement first, Statement second) {
        Map<List<String>, Outcome.Unsettled> unsettled = new LinkedHashMap<>();
        Stream.concat(first.unsettled().stream(), second.unsettled().stream())
                .forEach(day -> unsettled.putIfAbsent(
                        List.of(day.resource(), day.period().toString()), day));
        List<StatementLine> before = settledInBoth(first, unsettled.keySet());
        List<StatementLine> after = settledInBoth(second, unsettled.keySet());
        Totals beforeTotals = Totals.of(before);
        Totals afterTotals = Totals.of(after);
        return new Comparison(
                first.period(),
                first.position(),
                first.ruleSet(),
                second.ruleSet(),
                rows(sums(before), sums(after)),
                beforeTotals,
                afterTotals,
                afterTotals.net().subtract(beforeTotals.net()),
                List.copyOf(unsettled.values()));
    }

    private static List<StatementLine> settledInBoth(Statement statement, Set<List<String>> unsettled) {
        return statement.lines().stream()
                .filter(line -> !unsettled.contains(List.of(line.resource(), line.period())))
                .toList();
    }

    private static Map<Key, BigDecimal> sums(List<StatementLine> lines) {
        return lines.stream()
                .collect(Collectors.toMap(
                        line -> new Key(line.resource(), line.item()), StatementLine::value, BigDecimal::add));
    }

    private static List<Row> rows(Map<Key, BigDecimal> before, Map<Key, BigDecimal> after) {
        BigDecimal none = new BigDecimal("0.00");
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(Key::resource).thenComparing(Key::item))
                .map(key -> {
                    BigDecimal first = before.getOrDefault(key, none);
                    BigDecimal second = after.getOrDefault(key, none);
                    return new Row(key.resource(), key.item(), first, second, second.subtract(first));
                })
                .filter(row -> row.difference().signum() != 0)
                .toList();
    }
}
