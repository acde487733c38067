package io.busbar.kernel.rule;

import io.busbar.kernel.value.Keyword;

/** How well a rule is known. */
public enum Evidence implements Keyword {
    /** In PJM's own text. */
    STATED,
    /** In public second-hand material. */
    REPORTED,
    /** Busbar's own reading. */
    ASSUMED
}
