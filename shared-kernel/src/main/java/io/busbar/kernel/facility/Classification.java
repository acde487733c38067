package io.busbar.kernel.facility;

import io.busbar.kernel.value.Keyword;

/** How a facility of two or more technologies takes part in the market. */
public enum Classification implements Keyword {
    CO_LOCATED,
    OPEN_LOOP_HYBRID,
    CLOSED_LOOP_HYBRID
}
