package io.busbar.kernel.facility;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Subject;

/** A fact about one resource. */
public interface ResourceEvent extends BusbarEvent {
    String resource();

    @Override
    default Subject subject() {
        return Subject.resource(resource());
    }
}
