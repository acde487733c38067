package io.busbar.kernel.billing;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.time.DayRange;
import java.math.BigDecimal;
import java.util.List;

/** One resource's lines in a version. They are the detail of the {@link StatementIssued} that follows: post only that. */
@EventType("statement-lines-issued")
public record StatementLinesIssued(String owner, int version, DayRange period, String resource, List<Line> lines)
        implements BusbarEvent {

    /**
     * One item of a day or a month. A line that is billed back has the amount 0.
     *
     * @param period a day such as {@code 2026-02-03}, or a month such as {@code 2026-02}
     * @param billed {@code amount} less all that earlier versions billed for it
     */
    public record Line(String period, String item, BigDecimal amount, BigDecimal billed, boolean estimated) {}

    @Override
    public Subject subject() {
        return Subject.owner(owner);
    }

    @Override
    public DayRange days() {
        return period;
    }
}
