package io.busbar.launcher.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command gave. */
public record Ran(int status, String out, String err) {
    /** Its standard output, once it is known to have succeeded. */
    public String ok() {
        assertThat(status).as(err).isZero();
        return out;
    }
}
