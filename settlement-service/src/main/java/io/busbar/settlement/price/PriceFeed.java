package io.busbar.settlement.price;

import io.busbar.kernel.price.Price;
import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.time.Span;
import io.busbar.platform.intake.series.DayValues;

/** One node's prices of one kind. */
record PriceFeed(long pnodeId, PriceKind kind) {
    /** The version of a price that is published without one. */
    static final int FIRST_VERSION = 1;

    static RecordPrices command(DayValues<PriceFeed, Price> day) {
        return new RecordPrices(day.key().pnodeId, day.day(), day.key().kind, day.runs());
    }

    /** How long one price of a kind lasts. */
    static int minutes(PriceKind kind) {
        return kind == PriceKind.DAY_AHEAD || kind == PriceKind.HOURLY ? 60 : 5;
    }

    /** Refuses part of an hour for an hourly kind. */
    static void requireWhole(PriceKind kind, Span span) {
        if (minutes(kind) == 60 && !span.onHours()) {
            throw Refusal.of(
                    Rule.PRICES, "%s prices lie on whole hours, and %s does not".formatted(kind.keyword(), span));
        }
    }
}
