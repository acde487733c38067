package io.busbar.dispatch.award;

import io.busbar.dispatch.entry.SeriesImporter;
import io.busbar.kernel.dispatch.Award;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.series.Run;
import io.busbar.platform.command.Command;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Component;

@Component
class AwardImporter extends SeriesImporter<String, Award> {
    AwardImporter() {
        super(FileKind.AWARDS);
    }

    @Override
    protected void readRow(Row row, BiConsumer<String, Award> values) {
        values.accept(
                row.resource(),
                new Award(
                        row.number("award_mw"),
                        row.optionalKeyword("start_state", StartState.class).orElse(StartState.HOT)));
    }

    @Override
    protected Command command(String resource, LocalDate day, List<Run<Award>> runs) {
        return new RecordAwards(resource, day, runs);
    }
}
