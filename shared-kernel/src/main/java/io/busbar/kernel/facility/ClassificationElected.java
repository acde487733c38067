package io.busbar.kernel.facility;

import io.busbar.kernel.event.EventType;

/** An owner elected a classification. It replaces any election with the same effective date. */
@EventType("classification-elected")
public record ClassificationElected(String facilityId, Election election) implements FacilityEvent {}
