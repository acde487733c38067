package io.busbar.settlement.statement;

import io.busbar.settlement.engine.Item;
import java.math.BigDecimal;
import java.util.Collection;

/**
 * Sums of rounded lines, in dollars.
 *
 * @param charges owed to PJM if positive
 * @param credits paid by PJM if positive
 * @param net credits less charges: paid to the owner if positive
 */
public record Totals(BigDecimal charges, BigDecimal credits, BigDecimal net) {
    public static Totals of(Collection<StatementLine> lines) {
        BigDecimal charges = sum(lines, Item.Kind.CHARGE);
        BigDecimal credits = sum(lines, Item.Kind.CREDIT);
        return new Totals(charges, credits, credits.subtract(charges));
    }

    private static BigDecimal sum(Collection<StatementLine> lines, Item.Kind kind) {
        return lines.stream()
                .filter(line -> line.item().kind() == kind)
                .map(StatementLine::value)
                .reduce(new BigDecimal("0.00"), BigDecimal::add);
    }
}
