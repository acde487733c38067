package io.busbar.registration.facility;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.command.CommandSink;
import io.busbar.platform.imports.FileImporter;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Intake;
import io.busbar.platform.intake.JsonInput;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The facilities file. An entry registers a facility that is new, and corrects one that is known. */
@Component
class FacilityImporter implements FileImporter {
    private record Entry(
            Facility facility, @Nullable LocalDate effective, List<ElectionEntry> elections, JsonInput json) {
        LocalDate from() {
            return requireNonNullElse(effective, LocalDate.MIN);
        }
    }

    @Override
    public FileKind kind() {
        return FileKind.FACILITIES;
    }

    @Override
    public Consumer<CommandSink> read(Intake file, Fleet fleet) {
        List<Entry> entries = new ArrayList<>();
        file.forEachElement("facilities", json -> entries.add(entry(json, entries)));
        // A correction replaces all later data, so a facility's versions must go in date order.
        entries.sort(Comparator.comparing(Entry::from));
        return sink -> send(entries, sink);
    }

    private static void send(List<Entry> entries, CommandSink sink) {
        Set<String> seen = new HashSet<>();
        for (Entry entry : entries) {
            String id = entry.facility().id();
            boolean isNew = seen.add(id) && sink.fleet().facilityOf(id).isEmpty();
            sink.send(
                    isNew
                            ? new RegisterFacility(entry.facility(), entry.elections())
                            : new CorrectFacility(entry.facility(), entry.effective(), entry.elections()),
                    entry.json().line(),
                    entry.json().lastLine());
        }
    }

    private static Entry entry(JsonInput json, List<Entry> earlier) {
        FacilityForm form = FacilityReader.form(json);
        Entry entry = new Entry(form.facility(), form.effective(), FacilityReader.elections(json), json);
        List<Problem> problems =
                new ArrayList<>(FacilityChecks.problems(entry.facility(), entry.effective(), entry.elections()));
        if (problems.isEmpty() && !entry.facility().meterAccounts().isEmpty()) {
            problems.addAll(FacilityChecks.sharedAccounts(
                    entry.facility(), earlier.stream().map(Entry::facility).toList()));
        }
        earlier.stream()
                .filter(other -> other.facility().id().equals(form.id()) && conflict(other, entry))
                .forEach(other -> problems.add(Problem.of(
                                "conflict",
                                "line %d gives this facility other data or another election for the same day"
                                        .formatted(other.json().line()))
                        .inColumn("id")));
        Refusal.throwIfAny(problems.stream()
                .map(problem -> FacilityReader.locate(problem, json))
                .toList());
        return entry;
    }

    private static boolean conflict(Entry one, Entry other) {
        if (one.from().equals(other.from()) && !one.facility().equals(other.facility())) {
            return true;
        }
        return one.elections().stream()
                .map(ElectionEntry::election)
                .anyMatch(first -> other.elections().stream()
                        .map(ElectionEntry::election)
                        .anyMatch(second -> first.effective().equals(second.effective()) && !first.equals(second)));
    }
}
