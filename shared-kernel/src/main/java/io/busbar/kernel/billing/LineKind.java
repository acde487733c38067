package io.busbar.kernel.billing;

import io.busbar.kernel.value.Keyword;

/** What an amount is, with the signs of a PJM bill. The owner's net is credits less charges. */
public enum LineKind implements Keyword {
    /** Dollars, owed to PJM if positive. */
    CHARGE,
    /** Dollars, paid by PJM if positive. */
    CREDIT,
    /** Energy, which is no part of any sum of money. */
    MWH
}
