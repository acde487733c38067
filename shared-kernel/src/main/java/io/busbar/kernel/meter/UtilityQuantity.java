package io.busbar.kernel.meter;

import io.busbar.kernel.value.Keyword;

/** A monthly quantity that the distribution utility may report. */
public enum UtilityQuantity implements Keyword {
    LOAD_SERVING,
    DIRECT_CHARGING,
    LOSSES
}
