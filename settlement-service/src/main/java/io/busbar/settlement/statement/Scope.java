package io.busbar.settlement.statement;

import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.FacilityHistory;
import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.rule.RuleSet;
import io.busbar.kernel.time.DayRange;
import io.busbar.platform.access.Caller;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a statement covers.
 *
 * @param ruleSet null for the one in force on each day
 * @param facilities the ids of those that the caller may see and asked for
 * @param owner if given, only the days on which a facility was this owner's
 * @param resource if given, only this resource, or all those of this facility
 */
public record Scope(
        DayRange period,
        @Nullable RuleSet ruleSet,
        Set<String> facilities,
        @Nullable String owner,
        @Nullable String resource) {

    /** All of a fleet. */
    public static Scope of(DayRange period, Fleet fleet) {
        return visibleTo(Caller.ADMINISTRATOR, period, fleet);
    }

    public static Scope visibleTo(Caller caller, DayRange period, Fleet fleet) {
        Set<String> ids = caller.facilities(fleet).stream()
                .map(history -> history.latest().id())
                .collect(Collectors.toSet());
        return new Scope(period, null, ids, null, null);
    }

    public Scope under(@Nullable RuleSet rules) {
        return new Scope(period, rules, facilities, owner, resource);
    }

    public Scope forOwner(@Nullable String name) {
        return new Scope(period, ruleSet, facilities, name, resource);
    }

    public Scope forResource(@Nullable String id) {
        return new Scope(period, ruleSet, facilities, owner, id);
    }

    /** The work, split by facility and calendar month so that each part fits in memory and can run alone. */
    List<FacilityMonth> parts(Fleet fleet) {
        List<FacilityMonth> parts = new ArrayList<>();
        for (FacilityHistory history : fleet.facilities()) {
            String id = history.latest().id();
            if (facilities.contains(id)
                    && (resource == null || Facility.idOf(resource).equals(id))) {
                period.dates().stream()
                        .collect(Collectors.groupingBy(YearMonth::from, TreeMap::new, Collectors.toList()))
                        .forEach((month, dates) ->
                                parts.add(new FacilityMonth(history, tasks(history, month, dates, fleet))));
            }
        }
        return parts;
    }

    private List<Task> tasks(FacilityHistory history, YearMonth month, List<LocalDate> dates, Fleet fleet) {
        List<Task> tasks = new ArrayList<>();
        Map<String, Task> monthEnds = new TreeMap<>();
        for (LocalDate date : dates) {
            Facility facility = history.on(date);
            List<String> ids = history.unclassifiedOn(date)
                    ? List.of(facility.id())
                    : history.resourcesOn(date, fleet.rules()).stream()
                            .map(Resource::id)
                            .toList();
            for (String id : ids) {
                if (resource == null || resource.equals(id) || resource.equals(facility.id())) {
                    tasks.add(new Task(id, facility.owner(), DayRange.of(date), ruleSet));
                    // The month's correction goes to whoever owns the resource on its last day.
                    monthEnds.put(id, new Task(id, facility.owner(), DayRange.of(month), ruleSet));
                }
            }
        }
        if (dates.size() == month.lengthOfMonth()) {
            tasks.addAll(monthEnds.values());
        }
        return tasks.stream()
                .filter(task -> owner == null || owner.equals(task.owner()))
                .toList();
    }
}
