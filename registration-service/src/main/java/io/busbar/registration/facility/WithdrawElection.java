package io.busbar.registration.facility;

import java.time.LocalDate;

/** Takes back the election with this effective date, which was entered by mistake. */
public record WithdrawElection(String facilityId, LocalDate effective) implements FacilityCommand {}
