package io.busbar.registration.facility;

import io.busbar.kernel.facility.Election;

/** Elects a classification from a day on. It never replaces an election: see {@link CorrectFacility} for that. */
public record ElectClassification(String facilityId, Election election) implements FacilityCommand {}
