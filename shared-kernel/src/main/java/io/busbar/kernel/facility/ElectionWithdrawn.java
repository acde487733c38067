package io.busbar.kernel.facility;

import io.busbar.kernel.event.EventType;
import java.time.LocalDate;

/** The election with this effective date was entered by mistake. */
@EventType("election-withdrawn")
public record ElectionWithdrawn(String facilityId, LocalDate effective) implements FacilityEvent {}
