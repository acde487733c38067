package io.busbar.settlement.issuing;

import io.busbar.kernel.rule.RuleSet;
import io.busbar.kernel.time.DayRange;
import io.busbar.kernel.time.Eastern;
import io.busbar.platform.Unavailable;
import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Submission;
import io.busbar.platform.log.EventLog;
import io.busbar.settlement.statement.Scope;
import io.busbar.settlement.statement.Statement;
import io.busbar.settlement.statement.Statements;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Issues statements. It computes outside the log's append lock, and again if another version got in first. */
@Component
public class Issuer {
    private static final int ATTEMPTS = 10;

    private final Statements statements;
    private final VersionTable versions;
    private final Ownership ownership;
    private final EventLog log;
    private final CommandDesk desk;
    private final Clock clock;

    Issuer(
            Statements statements,
            VersionTable versions,
            Ownership ownership,
            EventLog log,
            CommandDesk desk,
            Clock clock) {
        this.statements = statements;
        this.versions = versions;
        this.ownership = ownership;
        this.log = log;
        this.desk = desk;
        this.clock = clock;
    }

    /** For one owner, or with null for each that the caller acts for. One owner's unsettled days block no other. */
    public List<Issuance> issue(
            Submission submission, DayRange period, @Nullable String owner, @Nullable RuleSet ruleSet) {
        List<String> owners = ownership.ownersOf(submission.caller());
        if (owner != null || owners.isEmpty()) {
            owners = List.of(ownership.resolve(submission.caller(), owner));
        }
        return owners.stream()
                .map(name -> issueFor(name, submission, period, ruleSet))
                .toList();
    }

    private Issuance issueFor(String owner, Submission submission, DayRange period, @Nullable RuleSet ruleSet) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            long position = log.head();
            Statement statement = statements.compute(
                    new Scope(period, ruleSet, ownership.facilitiesOf(owner), owner, null), position);
            if (!statement.unsettled().isEmpty()) {
                return new Issuance(owner, Issuance.Result.BLOCKED, null, statement.unsettled());
            }
            Ledger ledger = versions.ledgerOf(owner, position);
            Resettlement resettlement =
                    new Resettlement(statement, ledger.billedFor(period, version -> read(owner, version)));
            if (!resettlement.hasNews()) {
                return new Issuance(owner, Issuance.Result.UNCHANGED, null, List.of());
            }
            IssuedStatement next = resettlement.version(owner, ledger.nextVersion(), Eastern.dateOf(clock.instant()));
            if (submission.dryRun()) {
                return new Issuance(owner, Issuance.Result.PREVIEW, next, List.of());
            }
            if (desk.submit(submission, new StatementVersion.IssueStatement(next))
                            .added()
                    > 0) {
                return new Issuance(owner, Issuance.Result.ISSUED, read(owner, ledger.nextVersion()), List.of());
            }
        }
        throw new Unavailable("other statements of %s kept being issued meanwhile; try again".formatted(owner));
    }

    private IssuedStatement read(String owner, int version) {
        return IssuedStatement.read(log, owner, version).orElseThrow();
    }
}
