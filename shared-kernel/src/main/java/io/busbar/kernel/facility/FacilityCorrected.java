package io.busbar.kernel.facility;

import io.busbar.kernel.event.EventType;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A facility's data was replaced from a day on, including what earlier corrections said of later days.
 *
 * @param effective null if the data was wrong from the start
 */
@EventType("facility-corrected")
public record FacilityCorrected(Facility facility, @Nullable LocalDate effective) implements FacilityEvent {
    @Override
    public String facilityId() {
        return facility.id();
    }
}
