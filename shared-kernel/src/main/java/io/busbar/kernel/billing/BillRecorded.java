package io.busbar.kernel.billing;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;
import io.busbar.kernel.time.DayRange;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * PJM's bill to an owner was recorded. It replaces any for the same month.
 *
 * @param period a calendar month, or its first days
 * @param account the account's name and customer id, if the bill gives them
 */
@EventType("bill-recorded")
public record BillRecorded(
        String owner, DayRange period, @Nullable String account, List<Row> rows) implements BusbarEvent {

    /**
     * One amount on the bill, in dollars.
     *
     * @param month the month that it concerns, which for an adjustment is the month adjusted
     * @param line its line in the file
     */
    public record Row(
            YearMonth month,
            int pjmLine,
            @Nullable String name,
            @Nullable String resource,
            LineKind kind,
            boolean adjustment,
            BigDecimal amount,
            int line) {}

    public YearMonth month() {
        return YearMonth.from(period.from());
    }

    @Override
    public Subject subject() {
        return Subject.owner(owner);
    }

    @Override
    public DayRange days() {
        return period;
    }
}
