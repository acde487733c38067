package io.busbar.dispatch.commitment;

import io.busbar.dispatch.entry.MarketTime;
import io.busbar.kernel.dispatch.Commitment;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.platform.command.CommandSink;
import io.busbar.platform.imports.FileImporter;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Intake;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Sends one command for each resource, so that the order of the rows does not matter. */
@Component
class CommitmentImporter implements FileImporter {

    @Override
    public FileKind kind() {
        return FileKind.COMMITMENTS;
    }

    @Override
    public Consumer<CommandSink> read(Intake file, Fleet fleet) {
        RuleBook rules = fleet.rules();
        Map<String, List<RecordCommitments.Entry>> byResource = new LinkedHashMap<>();
        file.forEachRow(row -> {
            Commitment commitment = new Commitment(
                    MarketTime.settled(row.span(), rules),
                    row.keyword("committed_by", Commitment.Party.class),
                    row.optionalKeyword("start_state", StartState.class).orElse(StartState.HOT),
                    row.optionalInstant("issued_at").orElse(null));
            byResource
                    .computeIfAbsent(row.resource(), first -> new ArrayList<>())
                    .add(new RecordCommitments.Entry(commitment, row.line()));
        });
        return sink -> byResource.forEach((resource, entries) -> sink.send(
                new RecordCommitments(resource, entries),
                entries.get(0).line(),
                entries.get(entries.size() - 1).line()));
    }
}
