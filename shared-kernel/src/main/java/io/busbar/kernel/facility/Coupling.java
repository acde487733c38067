package io.busbar.kernel.facility;

import io.busbar.kernel.value.Keyword;

/** Whether components share inverters ({@code dc}) or have their own ({@code ac}). */
public enum Coupling implements Keyword {
    AC,
    DC
}
