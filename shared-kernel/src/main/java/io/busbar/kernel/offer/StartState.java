package io.busbar.kernel.offer;

import io.busbar.kernel.value.Keyword;

/** How long a unit has been off, which sets its start cost. */
public enum StartState implements Keyword {
    HOT,
    INTERMEDIATE,
    COLD
}
