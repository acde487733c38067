package io.busbar.platform.trail;

import io.busbar.kernel.time.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value that an event set, replaced or took back.
 *
 * @param what such as {@code meter:M1} or {@code components.bess.mw}
 * @param span the market time that it holds for, if it has one
 * @param before null if there was no value
 * @param after null if there is none now
 * @param line its line in the event's file
 */
public record Change(
        String what,
        @Nullable Span span,
        @Nullable String before,
        @Nullable String after,
        @Nullable Integer line) {

    /** Line 0 stands for a value that came from no file. */
    static Change of(String what, @Nullable Span span, @Nullable Object before, @Nullable Object after, int line) {
        return new Change(what, span, Fields.describe(before), Fields.describe(after), line == 0 ? null : line);
    }

    /** Joins neighbours that differ only in their times. */
    static List<Change> joined(List<Change> changes) {
        List<Change> joined = new ArrayList<>();
        for (Change next : changes) {
            int last = joined.size() - 1;
            Change both = last < 0 ? null : joined.get(last).through(next);
            if (both == null) {
                joined.add(next);
            } else {
                joined.set(last, both);
            }
        }
        return joined;
    }

    private @Nullable Change through(Change next) {
        return span != null
                        && next.span != null
                        && span.end().equals(next.span.start())
                        && during(next.span).equals(next)
                ? during(new Span(span.start(), next.span.end()))
                : null;
    }

    private Change during(Span other) {
        return new Change(what, other, before, after, line);
    }
}
