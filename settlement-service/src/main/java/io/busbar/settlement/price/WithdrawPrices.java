package io.busbar.settlement.price;

import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.Span;
import java.time.LocalDate;

/** Takes back one node's prices of one kind, whatever their version, over part of one day. */
public record WithdrawPrices(long pnodeId, PriceKind kind, Span span) implements PriceCommand {
    @Override
    public LocalDate day() {
        return Eastern.dateOf(span.start());
    }
}
