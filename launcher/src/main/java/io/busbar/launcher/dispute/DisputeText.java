package io.busbar.launcher.dispute;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.dispute.DisputeOpened;
import io.busbar.kernel.dispute.ProposedValue;
import io.busbar.launcher.Exit;
import io.busbar.launcher.client.Client;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.history.ChangeTable;
import io.busbar.launcher.terminal.Table;
import io.busbar.launcher.terminal.Terminal;
import io.busbar.launcher.terminal.Words;
import io.busbar.platform.Service;
import io.busbar.settlement.dispute.Dispute;
import io.busbar.settlement.dispute.DisputeReceipt;
import io.busbar.settlement.dispute.DisputeStatus;
import io.busbar.settlement.replay.Replay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Disputes for a terminal. */
final class DisputeText {
    private DisputeText() {}

    /** Says how a dispute stands after a change, and gives the exit status. */
    static int report(DisputeReceipt answer, Client client, Terminal terminal) {
        answer.receipt().findings().forEach(finding -> terminal.say(Words.wrap("Finding: " + finding)));
        if (answer.receipt().dryRun()) {
            terminal.print("That would be accepted. Nothing is stored.");
        } else {
            terminal.print(
                    standing(client.get(Route.of(Service.SETTLEMENT, "disputes", answer.dispute()), Dispute.class)));
        }
        return Exit.DONE;
    }

    static String list(List<Dispute> disputes) {
        Table table = new Table("rlrlll").heading("Dispute", "Owner", "Version", "Status", "Deadline", "Reason");
        disputes.forEach(dispute -> table.row(
                dispute.opened().dispute(),
                dispute.opened().owner(),
                dispute.opened().version(),
                dispute.status(),
                dispute.opened().claimDeadline(),
                dispute.opened().reason()));
        return disputes.isEmpty() ? "No disputes." : table.toString();
    }

    static String of(Dispute dispute) {
        StringJoiner text = new StringJoiner("\n\n")
                .add(standing(dispute))
                .add(Words.wrap(dispute.opened().reason()));
        DisputeOpened.BillDifference bill = dispute.opened().bill();
        if (bill != null) {
            text.add("On line %d of the bill for %s%s, PJM has %s and the statement %s."
                    .formatted(
                            bill.pjmLine(),
                            bill.month(),
                            bill.resource() == null ? "" : " and " + bill.resource(),
                            Table.figure(bill.billed()),
                            Table.figure(bill.ours())));
        }
        // Among a whole bill line's days, those with no amount are only noise.
        List<DisputeOpened.Line> shown = dispute.opened().lines().stream()
                .filter(line -> bill == null || line.amount().signum() != 0)
                .toList();
        Table lines = new Table("lllr").heading("Resource", "Period", "Item", "Issued");
        shown.forEach(line -> lines.row(line.resource(), line.period(), line.item(), line.amount()));
        text.add(lines.toString());
        if (!dispute.values().isEmpty()) {
            text.add(values(dispute.values()));
        }
        Table history = new Table("llll").heading("When", "Who", "What", "Note");
        dispute.history()
                .forEach(step ->
                        history.row(step.at().truncatedTo(ChronoUnit.MINUTES), step.user(), step.what(), step.note()));
        return text.add(history.toString()).toString();
    }

    static String replay(Replay replay) {
        StringJoiner text = new StringJoiner("\n\n")
                .add("Version %d of %s, recomputed from the raw events up to position %d: %s"
                        .formatted(
                                replay.version(),
                                replay.owner(),
                                replay.position(),
                                replay.matches()
                                        ? "all %s match.".formatted(Words.count(replay.lines(), "line"))
                                        : "it DOES NOT match."));
        if (!replay.mismatches().isEmpty()) {
            text.add(Words.wrap(Replay.describeMismatch(replay.mismatches(), replay.issuedByEngine())))
                    .add(ChangeTable.of(replay.mismatches()).toString());
        }
        if (!replay.values().isEmpty()) {
            text.add(values(replay.values()))
                    .add(
                            replay.effect().isEmpty()
                                    ? "They change no settled line."
                                    : ChangeTable.of(replay.effect()).toString());
        }
        return text.toString();
    }

    private static String standing(Dispute dispute) {
        DisputeOpened opened = dispute.opened();
        String standing = "Dispute %d is %s: %s of version %d of %s, %s proposed."
                .formatted(
                        opened.dispute(),
                        dispute.status().keyword(),
                        Words.count(opened.lines().size(), "line"),
                        opened.version(),
                        opened.owner(),
                        Words.count(dispute.values().size(), "value"));
        if (!dispute.status().next().isEmpty()) {
            return standing + "\nPJM's claim period is assumed to end on %s.".formatted(opened.claimDeadline());
        }
        if (dispute.status() != DisputeStatus.ACCEPTED || dispute.values().isEmpty()) {
            return standing;
        }
        return standing + "\n"
                + switch (requireNonNullElse(dispute.instructions(), Dispute.Instructions.RECORDED)) {
                    case RECORDED -> "Its values are recorded as corrections; 'issue' bills what they change.";
                    case PENDING -> "Dispatch has yet to record its instructions; wait for that before you issue.";
                    case REFUSED ->
                        "Dispatch refused its instructions; 'dispute show' says why. Its other values are recorded.";
                };
    }

    private static String values(List<ProposedValue> values) {
        return values.stream()
                .map(value -> "  %s, %s".formatted(value.describe(), value.span()))
                .collect(Collectors.joining("\n", "Proposed:\n", ""));
    }
}
