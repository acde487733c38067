package io.busbar.dispatch.operation;

import io.busbar.dispatch.entry.SeriesImporter;
import io.busbar.kernel.dispatch.AncillaryService;
import io.busbar.kernel.series.Run;
import io.busbar.kernel.value.Exact;
import io.busbar.platform.command.Command;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Component;

@Component
class AssignmentImporter extends SeriesImporter<AssignmentImporter.Key, Exact> {
    record Key(String resource, AncillaryService service) {}

    AssignmentImporter() {
        super(FileKind.ASSIGNMENTS);
    }

    @Override
    protected void readRow(Row row, BiConsumer<Key, Exact> values) {
        values.accept(
                new Key(row.resource(), row.keyword("service", AncillaryService.class)), row.number("assigned_mw"));
    }

    @Override
    protected Command command(Key key, LocalDate day, List<Run<Exact>> runs) {
        return new RecordAssignments(key.resource(), day, key.service(), runs);
    }
}
