package io.busbar.settlement.meter;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.time.Span;
import io.busbar.platform.intake.format.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Holds the times of a request to what a file's row may have. */
public final class RequestedTimes {
    private static final Span PLAUSIBLE =
            new Span(Instant.parse("1990-01-01T00:00:00Z"), Instant.parse("2100-01-01T00:00:00Z"));

    private RequestedTimes() {}

    public static Span span(Instant start, Instant end) {
        if (!PLAUSIBLE.contains(start) || !PLAUSIBLE.contains(end)) {
            throw Refusal.of(Problem.input("times must lie between 1990 and 2099"));
        }
        Span span = new Span(start, end);
        if (!span.onMarks()) {
            throw Refusal.of(Problem.input(span + " must lie on five-minute marks"));
        }
        if (Duration.between(start, end).toDays() > Limits.ROW_DAYS) {
            throw Refusal.of(Limits.passed("a value may span %,d days", Limits.ROW_DAYS));
        }
        return span;
    }

    /** The same, cut at each midnight. */
    public static List<Span> byDay(Instant start, Instant end) {
        return Run.byDay(span(start, end), true, 0).values().stream()
                .map(Run::span)
                .toList();
    }
}
