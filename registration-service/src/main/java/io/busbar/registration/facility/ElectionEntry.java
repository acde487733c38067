package io.busbar.registration.facility;

import io.busbar.kernel.facility.Election;

/**
 * An election that comes with a facility's data.
 *
 * @param line its line in a file, or 0
 */
public record ElectionEntry(Election election, int line) {}
