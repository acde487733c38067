package io.busbar.platform.audit;

import io.busbar.kernel.value.Keyword;

/**
 * The first place at which the log is not as it was written.
 *
 * @param position the first event that can no longer be trusted
 */
public record Tampering(Kind kind, long position, String message) {
    /** The rule in whose name a broken chain is refused. */
    public static final String RULE = "hash-chain";

    public enum Kind implements Keyword {
        CHANGED,
        REMOVED,
        INSERTED,
        CUT_OFF,
        REWRITTEN
    }

    static Tampering changed(long position, String how) {
        return new Tampering(Kind.CHANGED, position, "event %d was changed: %s".formatted(position, how));
    }

    static Tampering removed(long first, long last) {
        return new Tampering(Kind.REMOVED, first, events(first, last) + " removed");
    }

    static Tampering inserted(long first, long last) {
        return new Tampering(Kind.INSERTED, first, events(first, last) + " inserted");
    }

    static Tampering cutOff(long head, String evidence) {
        return new Tampering(
                Kind.CUT_OFF, head + 1, "the log was cut off from event %d on: %s".formatted(head + 1, evidence));
    }

    static Tampering rewritten(long earliest, long latest) {
        String start = earliest == latest ? "event " + latest : "one of events %d to %d".formatted(earliest, latest);
        return new Tampering(
                Kind.REWRITTEN,
                earliest,
                "the chain was rewritten from %s on, or the checkpoint is of another log".formatted(start));
    }

    private static String events(long first, long last) {
        return first == last ? "event %d was".formatted(first) : "events %d to %d were".formatted(first, last);
    }
}
