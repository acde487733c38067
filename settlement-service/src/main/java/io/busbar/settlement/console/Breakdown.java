package io.busbar.settlement.console;

import io.busbar.platform.console.Scale;
import io.busbar.settlement.engine.Item;
import io.busbar.settlement.statement.Statement;
import io.busbar.settlement.statement.StatementLine;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Where one item of a statement comes from.
 *
 * @param byResource empty if there is just one
 * @param days all of one resource's in order; of several resources', only the largest
 */
record Breakdown(Item item, Map<String, BigDecimal> byResource, List<StatementLine> days, BigDecimal total) {
    private static final int LARGEST = 10;

    static Breakdown of(Statement statement, Item item) {
        List<StatementLine> lines =
                statement.lines().stream().filter(line -> line.item() == item).toList();
        BigDecimal total = lines.stream().map(StatementLine::value).reduce(new BigDecimal("0.00"), BigDecimal::add);
        Map<String, BigDecimal> byResource = lines.stream()
                .collect(
                        Collectors.toMap(StatementLine::resource, StatementLine::value, BigDecimal::add, TreeMap::new));
        if (byResource.size() <= 1) {
            return new Breakdown(item, Map.of(), lines, total);
        }
        List<StatementLine> largest = lines.stream()
                .sorted(Comparator.comparing(
                                (StatementLine line) -> line.value().abs())
                        .reversed())
                .limit(LARGEST)
                .toList();
        return new Breakdown(item, byResource, largest, total);
    }

    public Scale resourceScale() {
        return Scale.over(byResource.values().stream());
    }

    public Scale dayScale() {
        return Scale.over(days.stream().map(StatementLine::value));
    }
}
