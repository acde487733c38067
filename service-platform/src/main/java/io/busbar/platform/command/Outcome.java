package io.busbar.platform.command;

import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.series.Revision;
import java.util.List;
import java.util.stream.Stream;

/** What a command did to the values that it carried, and what it warns of. */
public record Outcome(long added, long corrected, long unchanged, List<Finding> findings) {
    /** For bookkeeping that is none of the user's values. */
    public static final Outcome NONE = new Outcome(0, 0, 0, List.of());

    public static final Outcome ADDED = new Outcome(1, 0, 0, List.of());
    public static final Outcome CORRECTED = new Outcome(0, 1, 0, List.of());
    public static final Outcome UNCHANGED = new Outcome(0, 0, 1, List.of());

    public static Outcome of(Revision<?> revision) {
        return new Outcome(revision.added(), revision.corrected(), revision.unchanged(), List.of());
    }

    public Outcome with(List<Finding> more) {
        return plus(new Outcome(0, 0, 0, more));
    }

    public Outcome plus(Outcome other) {
        return new Outcome(
                added + other.added,
                corrected + other.corrected,
                unchanged + other.unchanged,
                other.findings.isEmpty()
                        ? findings
                        : Stream.concat(findings.stream(), other.findings.stream())
                                .toList());
    }
}
