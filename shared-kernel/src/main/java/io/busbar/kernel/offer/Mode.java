package io.busbar.kernel.offer;

import io.busbar.kernel.value.Keyword;

/** How storage, or a hybrid with storage, operates in an hour. */
public enum Mode implements Keyword {
    DISCHARGE,
    /** The storage is idle. */
    INTERMITTENT,
    CHARGE,
    CONTINUOUS,
    UNAVAILABLE
}
