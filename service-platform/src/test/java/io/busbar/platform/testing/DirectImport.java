package io.busbar.platform.testing;

import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.command.Submission;
import io.busbar.platform.fleet.FleetDirectory;
import io.busbar.platform.imports.FileImporter;
import io.busbar.platform.intake.Intake;

/** Hands a file straight to its importer, so that a repeat of the same bytes is not skipped. */
public final class DirectImport {
    private DirectImport() {}

    public static Receipt load(RunningService service, Submission submission, String name, String content) {
        Intake file = Intake.of(name, content);
        FileImporter importer = service.context().getBeansOfType(FileImporter.class).values().stream()
                .filter(candidate -> candidate.kind() == file.kind())
                .findFirst()
                .orElseThrow();
        return service.bean(CommandDesk.class)
                .submitAll(
                        submission.fromFile(name, "00"),
                        importer.read(file, service.bean(FleetDirectory.class).current()));
    }
}
