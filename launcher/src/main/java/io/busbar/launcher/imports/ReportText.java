package io.busbar.launcher.imports;

import io.busbar.launcher.terminal.Words;
import io.busbar.platform.imports.ImportReport;
import java.util.Locale;
import java.util.StringJoiner;

/** What an import did, in words. */
final class ReportText {
    private ReportText() {}

    static String headline(ImportReport report) {
        if (report.skipped()) {
            return "%s: skipped: %s".formatted(report.name(), String.join("; ", report.notes()));
        }
        return String.format(
                Locale.US,
                "%s: %s, %s%s: %,d new, %,d corrected, %,d unchanged%s",
                report.name(),
                report.kind().keyword(),
                Words.count(report.rows(), "row"),
                report.period() == null ? "" : ", " + report.period(),
                report.added(),
                report.corrected(),
                report.unchanged(),
                report.dryRun() ? " (dry run, nothing stored)" : "");
    }

    static String full(ImportReport report) {
        StringJoiner text = new StringJoiner("\n  ").add(headline(report));
        if (!report.skipped()) {
            report.notes().forEach(text::add);
        }
        report.findings().forEach(finding -> text.add("Finding: " + finding));
        if (report.findingCount() > report.findings().size()) {
            text.add("and "
                    + Words.count(report.findingCount() - report.findings().size(), "more finding"));
        }
        return text.toString();
    }
}
