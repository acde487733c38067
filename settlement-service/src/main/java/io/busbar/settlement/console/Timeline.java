package io.busbar.settlement.console;

import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.platform.console.Scale;
import io.busbar.settlement.engine.Outcome;
import io.busbar.settlement.makewhole.SegmentAccount;
import io.busbar.settlement.makewhole.SegmentAccount.IntervalNet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day's make-whole segments on one time axis.
 *
 * @param first the first interval drawn, on a whole hour
 * @param nets the one scale of every interval's net; it is upside down, as a drawing's y grows downward
 */
record Timeline(OperatingDay day, int first, int last, List<SegmentAccount> segments, Scale nets) {
    private static final int MOST_TICKS = 8;
    private static final int LETTERS_ACROSS = 110;

    record Tick(String at, String clock) {}

    /** Consecutive intervals in one state. */
    record Band(Span span, SegmentAccount.State state) {}

    static @Nullable Timeline of(Outcome.Settled settled) {
        OperatingDay day = OperatingDay.of(settled.period().from());
        List<SegmentAccount> segments = settled.segments();
        if (segments.isEmpty()) {
            return null;
        }
        IntSummaryStatistics reach = segments.stream()
                .flatMap(segment ->
                        Stream.of(segment.span().start(), segment.span().end()))
                .mapToInt(day::intervalAt)
                .summaryStatistics();
        int hour = OperatingDay.INTERVALS_PER_HOUR;
        return new Timeline(
                day,
                reach.getMin() / hour * hour,
                (reach.getMax() + hour - 1) / hour * hour,
                segments,
                Scale.over(segments.stream()
                        .flatMap(segment -> segment.reckonings().stream())
                        .flatMap(reckoning -> reckoning.intervals().stream())
                        .map(interval -> interval.net().rounded().negate())));
    }

    public List<Tick> ticks() {
        int step = OperatingDay.firstIntervalOf((OperatingDay.hourOf(last - first) + MOST_TICKS - 1) / MOST_TICKS);
        return IntStream.iterate(first, at -> at <= last, at -> at + step)
                .mapToObj(at -> new Tick(time().at(BigDecimal.valueOf(at)), day.clock(at)))
                .toList();
    }

    public List<Band> bands(SegmentAccount segment) {
        List<Band> bands = new ArrayList<>();
        for (IntervalNet interval : segment.reckonings().get(0).intervals()) {
            Band before = bands.isEmpty() ? null : bands.get(bands.size() - 1);
            Span span = interval.span();
            if (before != null
                    && before.state() == interval.state()
                    && before.span().end().equals(span.start())) {
                span = new Span(bands.remove(bands.size() - 1).span().start(), span.end());
            }
            bands.add(new Band(span, interval.state()));
        }
        return bands;
    }

    /** Whether a band is wide enough for its name. */
    public boolean roomy(Band band) {
        return band.span().intervals() * LETTERS_ACROSS >= band.state().title().length() * (last - first);
    }

    public Scale.Bar across(Span span) {
        return time().between(
                        BigDecimal.valueOf(day.intervalAt(span.start())),
                        BigDecimal.valueOf(day.intervalAt(span.end())));
    }

    public Scale.Bar upright(IntervalNet interval) {
        return nets.bar(interval.net().rounded().negate());
    }

    private Scale time() {
        return new Scale(BigDecimal.valueOf(first), BigDecimal.valueOf(last));
    }
}
