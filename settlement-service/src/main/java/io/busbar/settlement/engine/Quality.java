package io.busbar.settlement.engine;

import io.busbar.kernel.value.Keyword;

/** Whether an amount rests on final prices. */
public enum Quality implements Keyword {
    MEASURED,
    /** An unverified or hourly price, or one without components, stood in. */
    ESTIMATED
}
