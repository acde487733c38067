package io.busbar.kernel.facility;

import io.busbar.kernel.event.EventType;

/** A facility became known. */
@EventType("facility-registered")
public record FacilityRegistered(Facility facility) implements FacilityEvent {
    @Override
    public String facilityId() {
        return facility.id();
    }
}
