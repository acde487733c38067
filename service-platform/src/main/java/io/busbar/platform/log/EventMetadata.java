package io.busbar.platform.log;

import io.busbar.kernel.event.Subject;
import io.busbar.kernel.time.DayRange;

/** What is stored beside an event's payload, so that it can be filed and guarded without being read. */
public record EventMetadata(Subject subject, DayRange days, Provenance provenance) {}
