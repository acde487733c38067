package io.busbar.platform.intake.format;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;

/** Turns a parser's complaint about a file into a refusal. */
public final class Damage {
    private static final int LONGEST_DETAIL = 200;

    private Damage() {}

    /** @param line where it was met, or 0 */
    public static Refusal of(String format, Exception complaint, int line) {
        Throwable root = complaint;
        for (Throwable cause = complaint; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return Refusal.of(refusal.problems().stream()
                        .map(problem -> problem.line() == null ? problem.atLine(line) : problem)
                        .toList());
            }
            root = cause;
        }
        String detail = requireNonNullElse(root.getMessage(), "it ends too early")
                .lines()
                .findFirst()
                .orElse("");
        return Refusal.of(Problem.of(
                        "format",
                        "cannot be read as %s: %s"
                                .formatted(format, detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL))))
                .atLine(line));
    }
}
