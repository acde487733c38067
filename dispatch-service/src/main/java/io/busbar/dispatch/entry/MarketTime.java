package io.busbar.dispatch.entry;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Checks the time that a row or a request covers, before it is cut into days, so that a fault is reported once. */
public final class MarketTime {
    /** Ten years. Anything longer is a slip in the year, and would make an event for each of its days. */
    private static final int MAX_DAYS = 3660;

    private MarketTime() {}

    /** For offers, awards and forecasts. */
    public static Span hours(Instant start, Instant end, RuleBook rules) {
        return settled(requireHours(new Span(start, end)), rules);
    }

    public static Span intervals(Instant start, Instant end, RuleBook rules) {
        return settled(requireMarks(new Span(start, end)), rules);
    }

    public static Span requireHours(Span span) {
        return require(span, Span::onHour, "a whole hour");
    }

    public static Span requireMarks(Span span) {
        return require(span, Span::onMark, "a five-minute mark");
    }

    /** Refuses a span that begins before five-minute settlement, or is too long to be meant. */
    public static Span settled(Span span, RuleBook rules) {
        DayRange days = span.days();
        try {
            rules.requireFiveMinuteSettlement(days.from());
        } catch (Refusal early) {
            throw Refusal.of(early.problems().get(0).inColumn("start"));
        }
        if (days.length() > MAX_DAYS) {
            throw Refusal.of(
                    Problem.input("%s covers %d days; one entry may cover %d".formatted(span, days.length(), MAX_DAYS))
                            .inColumn("end"));
        }
        return span;
    }

    /** Makes something of a span's part in each day that it touches. */
    public static <T> List<T> byDay(Span span, BiFunction<LocalDate, Span, T> ofPart) {
        return span.days().dates().stream()
                .map(date -> ofPart.apply(
                        date, span.within(OperatingDay.of(date).span()).orElseThrow()))
                .toList();
    }

    private static Span require(Span span, Predicate<Instant> aligned, String mark) {
        if (aligned.test(span.start()) && aligned.test(span.end())) {
            return span;
        }
        boolean atEnd = aligned.test(span.start());
        throw Refusal.of(Problem.input(
                        "%s must lie on %s".formatted(Eastern.format(atEnd ? span.end() : span.start()), mark))
                .inColumn(atEnd ? "end" : "start"));
    }
}
