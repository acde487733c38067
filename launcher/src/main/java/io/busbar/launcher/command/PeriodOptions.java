package io.busbar.launcher.command;

import io.busbar.kernel.time.DayRange;
import io.busbar.launcher.Failure;
import io.busbar.platform.web.Periods;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** PERIOD: a month, or a first and a last day. */
public final class PeriodOptions {
    @Option(names = "--month", paramLabel = "MONTH", description = "The period: a month, such as 2026-02.")
    private @Nullable String month;

    @Option(names = "--from", paramLabel = "DAY", description = "Or its first day, such as 2026-02-01,")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DAY", description = "and its last.")
    private @Nullable String to;

    public boolean given() {
        return month != null || from != null || to != null;
    }

    public DayRange days() {
        if (!given()) {
            throw Failure.refused("give a period: --month 2026-02, or --from 2026-02-01 --to 2026-02-07");
        }
        return Periods.parse(month, from, to);
    }
}
