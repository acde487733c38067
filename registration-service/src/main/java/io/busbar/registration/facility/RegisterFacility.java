package io.busbar.registration.facility;

import io.busbar.kernel.facility.Facility;
import io.busbar.platform.access.Caller;
import java.util.List;

/** Makes a facility known, with any elections. Sending the same data again changes nothing. */
public record RegisterFacility(Facility facility, List<ElectionEntry> elections) implements FacilityCommand {
    @Override
    public String facilityId() {
        return facility.id();
    }

    @Override
    public void authorize(Caller caller) {
        caller.requireOwner(facility.owner());
    }
}
