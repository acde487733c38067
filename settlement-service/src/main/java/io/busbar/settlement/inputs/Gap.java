package io.busbar.settlement.inputs;

import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import java.util.BitSet;
import java.util.List;

/**
 * An input that a rule needs and that is not on file.
 *
 * @param input a short name, such as {@code meter:M1} or {@code real-time-price}
 * @param spans exactly when it is missing; empty if it is not a matter of intervals
 * @param message the same in a sentence
 */
public record Gap(String rule, String input, DayRange period, List<Span> spans, String message) {

    public static Gap of(Rule rule, String input, DayRange period, String message) {
        return new Gap(rule.keyword(), input, period, List.of(), message);
    }

    /** The gap, if any, that some intervals leave: "no {@code what} for 00:00–00:15". */
    public static List<Gap> in(OperatingDay day, BitSet missing, Rule rule, String input, String what) {
        if (missing.isEmpty()) {
            return List.of();
        }
        List<Span> spans =
                Runs.of(missing).stream().map(run -> Runs.span(day, run)).toList();
        return List.of(new Gap(
                rule.keyword(), input, DayRange.of(day.date()), spans, "no " + what + " for " + day.describe(missing)));
    }

    /** The gap, if any, in a meter channel that must be whole. */
    public static List<Gap> inChannel(ResourceDay day, Channel channel, Rule rule) {
        BitSet missing = day.track(channel.series()).held();
        missing.flip(0, day.time().intervals());
        return in(day.time(), missing, rule, channel.series().name(), channel.keyword() + " meter value");
    }
}
