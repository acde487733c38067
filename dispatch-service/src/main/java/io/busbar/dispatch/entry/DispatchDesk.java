package io.busbar.dispatch.entry;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.command.Submission;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Takes the requests of the API and the console. A request lands whole or not at all. */
@Component
public class DispatchDesk {
    private static final Pattern POINT = Pattern.compile("(mw|price)(\\d+)");
    private static final Pattern NEXT_WORD = Pattern.compile("_([a-z])");

    private final CommandDesk desk;
    private final Clock clock;

    DispatchDesk(CommandDesk desk, Clock clock) {
        this.desk = desk;
        this.clock = clock;
    }

    public Receipt submit(Submission submission, DispatchRequest request) {
        // Read before the wait for the log, which must not cost an offer its deadline.
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        try {
            return desk.submitAll(
                    submission,
                    sink -> request.commands(sink.fleet().rules(), now).forEach(sink::send));
        } catch (Refusal refusal) {
            throw Refusal.of(
                    refusal.problems().stream().map(DispatchDesk::inField).toList());
        }
    }

    /** Rules name a file's columns; a request has {@code ecoMaxMw} for {@code eco_max_mw}. */
    private static Problem inField(Problem problem) {
        String column = problem.column();
        if (column == null) {
            return problem;
        }
        Matcher point = POINT.matcher(column);
        return problem.inColumn(
                point.matches()
                        ? "points[%d].%s".formatted(Integer.parseInt(point.group(2)) - 1, point.group(1))
                        : NEXT_WORD
                                .matcher(column)
                                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT)));
    }
}
