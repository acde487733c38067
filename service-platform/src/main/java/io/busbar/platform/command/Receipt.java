package io.busbar.platform.command;

import io.busbar.kernel.rule.Finding;
import java.util.List;

/**
 * The answer to an accepted submission.
 *
 * @param position where the log ended afterwards; every later read reflects at least this much
 * @param events how many were stored, or in a dry run would have been
 */
public record Receipt(
        long position, int events, long added, long corrected, long unchanged, List<Finding> findings, boolean dryRun) {
    static Receipt of(long position, int events, Outcome outcome, boolean dryRun) {
        return new Receipt(
                position,
                events,
                outcome.added(),
                outcome.corrected(),
                outcome.unchanged(),
                outcome.findings(),
                dryRun);
    }
}
