package io.busbar.dispatch.day;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.series.Series;
import io.busbar.platform.command.Command;
import java.time.LocalDate;

/** A command about one resource's operating day. */
public interface DayCommand extends Command {
    String resource();

    LocalDate day();

    @Override
    default Subject subject() {
        return Subject.resource(resource());
    }

    /** The stream that holds the day's offers and awards, which are decided together. */
    default String tradingStream() {
        return "trading/" + resource() + "/" + day();
    }

    /** The stream that holds one other series of the day. */
    default String seriesStream(Series<?> series) {
        return "operations/" + resource() + "/" + day() + "/" + series.name();
    }
}
