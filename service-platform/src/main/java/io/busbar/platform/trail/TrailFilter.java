package io.busbar.platform.trail;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.time.DayRange;
import org.jspecify.annotations.Nullable;

/**
 * Which events of the trail are wanted. Each part that is given narrows it.
 *
 * @param resource a resource, with its facility's registration; or a facility, with all its resources
 * @param node a pricing node. With {@code resource}, the events of both.
 * @param days operating days. Events that belong to no particular day, such as rates, touch them all.
 * @param file a file's name, with or without the folders before it
 * @param after only events later than this position
 */
public record TrailFilter(
        @Nullable String resource,
        @Nullable Long node,
        @Nullable DayRange days,
        @Nullable String user,
        @Nullable String file,
        @Nullable String type,
        long after) {

    public static final TrailFilter ALL = new TrailFilter(null, null, null, null, null, null, 0);

    boolean namesSubjects() {
        return resource != null || node != null;
    }

    boolean admits(Subject subject) {
        if (!namesSubjects() || (node != null && subject.equals(Subject.node(node)))) {
            return true;
        }
        return resource != null
                && (subject.equals(Subject.facility(Facility.idOf(resource)))
                        || subject.equals(Subject.resource(resource))
                        || (subject.kind() == Subject.Kind.RESOURCE
                                && Facility.idOf(subject.id()).equals(resource)));
    }
}
