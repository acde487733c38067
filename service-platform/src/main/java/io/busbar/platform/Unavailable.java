package io.busbar.platform;

/** Busbar cannot give a right answer just now, and says why. The same request may succeed later. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unavailable(String message) {
        super(message, null, false, false);
    }
}
