package io.busbar.platform.access;

/** The caller is known, but may not do this. */
public final class Forbidden extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Forbidden(String message) {
        super(message, null, false, false);
    }
}
