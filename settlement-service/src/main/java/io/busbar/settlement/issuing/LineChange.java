package io.busbar.settlement.issuing;

import io.busbar.settlement.engine.Item;
import java.math.BigDecimal;
import java.util.Collection;

/**
 * A line whose amount differs between two statements.
 *
 * @param net what the change adds to the owner's net, in dollars
 */
public record LineChange(
        String resource,
        String period,
        Item item,
        BigDecimal before,
        BigDecimal after,
        BigDecimal change,
        BigDecimal net) {
    public static LineChange of(LineKey key, BigDecimal before, BigDecimal after) {
        BigDecimal change = after.subtract(before);
        return new LineChange(key.resource(), key.period(), key.item(), before, after, change, key.net(change));
    }

    public static BigDecimal net(Collection<LineChange> changes) {
        return Amounts.dollars(changes.stream().map(LineChange::net));
    }

    public LineKey key() {
        return new LineKey(resource, period, item);
    }
}
