package io.busbar.kernel.event;

/**
 * Where a value came from.
 *
 * @param position its event's position in the log, whose metadata names the user and the file
 * @param line its line in that file, or 0 if it came from no file
 */
public record Origin(long position, int line) {}
