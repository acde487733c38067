package io.busbar.platform.web;

/** What was asked for does not exist, or is not the caller's to see. */
public final class NotFound extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotFound(String message) {
        super(message, null, false, false);
    }
}
