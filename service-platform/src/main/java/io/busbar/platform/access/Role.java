package io.busbar.platform.access;

import io.busbar.kernel.value.Keyword;

/** What a user is to Busbar. */
public enum Role implements Keyword {
    VIEWER,
    TRADER,
    ANALYST,
    AUDITOR,
    ADMINISTRATOR
}
