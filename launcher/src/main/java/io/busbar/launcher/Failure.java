package io.busbar.launcher;

/** Ends a command with a message for the user and an exit status. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final int status;

    private Failure(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** Something that the user can put right. */
    public static Failure refused(String message) {
        return new Failure(Exit.REFUSED, message);
    }

    public static Failure fault(String message) {
        return new Failure(Exit.FAULT, message);
    }

    public int status() {
        return status;
    }
}
