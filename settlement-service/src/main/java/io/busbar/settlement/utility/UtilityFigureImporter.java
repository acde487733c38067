package io.busbar.settlement.utility;

import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.meter.UtilityQuantity;
import io.busbar.platform.command.CommandSink;
import io.busbar.platform.command.FileCommands;
import io.busbar.platform.imports.FileImporter;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Intake;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

@Component
class UtilityFigureImporter implements FileImporter {
    @Override
    public FileKind kind() {
        return FileKind.UTILITY_FIGURES;
    }

    @Override
    public Consumer<CommandSink> read(Intake file, Fleet fleet) {
        FileCommands commands = new FileCommands();
        file.forEachRow(row -> {
            UtilityFigure figure = new UtilityFigure(
                    row.resource(),
                    row.month("month"),
                    row.keyword("quantity", UtilityQuantity.class),
                    row.number("mwh"));
            commands.add(
                    "%s of %s in %s".formatted(figure.quantity().keyword(), figure.resource(), figure.month()),
                    figure.mwh(),
                    "mwh",
                    new RecordUtilityFigure(figure, row.line()),
                    row.line());
        });
        return commands::sendTo;
    }
}
