package io.busbar.registration.facility;

import io.busbar.kernel.facility.Facility;
import io.busbar.platform.access.Caller;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a facility's data, and adds or corrects elections in the same step. Elections left out of it stand.
 *
 * @param effective the first day of the new data, or null if it was wrong from the start
 */
public record CorrectFacility(Facility facility, @Nullable LocalDate effective, List<ElectionEntry> elections)
        implements FacilityCommand {
    @Override
    public String facilityId() {
        return facility.id();
    }

    @Override
    public void authorize(Caller caller) {
        caller.requireOwner(facility.owner());
    }
}
