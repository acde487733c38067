package io.busbar.settlement.issuing;

import io.busbar.kernel.time.DayRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * The periods of an owner's versions, from version 1 on. A version restates every day that it covers, so all that was
 * ever billed for a day is simply that day's amount in the last version to cover it.
 */
public record Ledger(List<DayRange> periods) {
    /**
     * What stands billed for some days.
     *
     * @param versions for each day or month end that has been issued, the last version to cover it
     */
    public record Billed(Map<String, Integer> versions, List<IssuedLine> lines, Set<LocalDate> estimatedDays) {}

    public int nextVersion() {
        return periods.size() + 1;
    }

    /** The days and month ends of a version that no later one restates. */
    public Set<String> standingIn(int version) {
        Map<String, Integer> versions = versionsOver(periods.get(version - 1));
        versions.values().removeIf(last -> last != version);
        return versions.keySet();
    }

    /** Reads only the versions that still stand for some part of these days. */
    public Billed billedFor(DayRange days, IntFunction<IssuedStatement> read) {
        Map<String, Integer> versions = versionsOver(days);
        List<IssuedLine> lines = new ArrayList<>();
        Set<LocalDate> estimated = new TreeSet<>();
        for (Integer version : new TreeSet<>(versions.values())) {
            IssuedStatement issued = read.apply(version);
            issued.lines().stream()
                    .filter(line -> version.equals(versions.get(line.period())))
                    .forEach(lines::add);
            issued.header().estimatedDays().stream()
                    .filter(day -> version.equals(versions.get(day.toString())))
                    .forEach(estimated::add);
        }
        return new Billed(versions, lines, estimated);
    }

    private Map<String, Integer> versionsOver(DayRange days) {
        Map<String, Integer> versions = new HashMap<>();
        for (int version = 1; version <= periods.size(); version++) {
            if (periods.get(version - 1).overlaps(days)) {
                for (String period : LineKey.periodsOf(periods.get(version - 1))) {
                    versions.put(period, version);
                }
            }
        }
        versions.keySet().retainAll(new HashSet<>(LineKey.periodsOf(days)));
        return versions;
    }
}
