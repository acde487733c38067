package io.busbar.settlement.inputs;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.price.Price;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;

/** The three parts of a locational marginal price. They are used as published, though they can miss the total. */
public enum PriceComponent implements Keyword {
    ENERGY,
    CONGESTION,
    LOSS;

    /** Whether a price says what its congestion and loss are. What it leaves unsaid is billed as energy. */
    public static boolean itemised(Price price) {
        return price.congestion() != null && price.loss() != null;
    }

    public Exact of(Price price) {
        return switch (this) {
            case CONGESTION -> requireNonNullElse(price.congestion(), Exact.ZERO);
            case LOSS -> requireNonNullElse(price.loss(), Exact.ZERO);
            case ENERGY ->
                price.energy() != null && itemised(price)
                        ? price.energy()
                        : price.total().minus(CONGESTION.of(price)).minus(LOSS.of(price));
        };
    }
}
