package io.busbar.dispatch.award;

import io.busbar.dispatch.day.DayCommand;
import io.busbar.kernel.dispatch.Award;
import io.busbar.kernel.series.Run;
import java.time.LocalDate;
import java.util.List;

/** Records or corrects day-ahead awards for whole hours of one day. */
public record RecordAwards(String resource, LocalDate day, List<Run<Award>> runs) implements DayCommand {
    @Override
    public String stream() {
        return tradingStream();
    }
}
