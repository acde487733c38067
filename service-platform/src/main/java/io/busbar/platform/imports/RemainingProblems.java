package io.busbar.platform.imports;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.FileProblems;
import io.busbar.platform.intake.InputFile;
import io.busbar.platform.intake.Intake;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Some rows cannot be read; the rules may refuse others. A user should learn of both kinds at once. */
final class RemainingProblems {
    /** The second look holds the append lock, which a large file that is refused anyway does not deserve. */
    private static final int MOST_ROWS = 100_000;

    private RemainingProblems() {}

    /** @param dryRun reads a file and tries its commands, storing nothing */
    static Refusal addedTo(Refusal unreadable, Intake first, InputFile file, Consumer<Intake> dryRun) {
        Set<Integer> lines = unreadable.problems().stream()
                .map(problem -> requireNonNullElse(problem.line(), 0))
                .collect(Collectors.toSet());
        // A problem with no line is the whole file's, or counts those that were too many to list.
        if (lines.contains(0)
                || first.kind() == FileKind.PJM_BILL
                || first.reading().rows() > MOST_ROWS) {
            return unreadable;
        }
        try (Intake again = Intake.open(file.name(), file.bytes(), first.options())) {
            again.problems().overlook();
            dryRun.accept(again);
            return unreadable;
        } catch (Refusal byRules) {
            FileProblems all = new FileProblems(file.name());
            all.add(unreadable, 0);
            byRules.problems().stream()
                    .filter(problem -> problem.line() != null && !lines.contains(problem.line()))
                    .forEach(problem -> all.add(problem, 0));
            return Refusal.of(all.listed());
        }
    }
}
