package io.busbar.platform.audit;

import io.busbar.platform.access.Caller;
import java.util.List;

/** As a bean, a further check that verification runs once it has found the hash chain whole. */
public interface LogCheck {
    /**
     * What a check found.
     *
     * @param checked how many things it looked at
     * @param failures one sentence for each that is wrong
     */
    record Result(long checked, List<String> failures) {}

    /** What it checks, in the plural, such as {@code issued statements}. */
    String name();

    /** Checks what the caller may see of the log up to a position. Any exception but an outage is a failure. */
    Result check(Caller caller, long position);
}
