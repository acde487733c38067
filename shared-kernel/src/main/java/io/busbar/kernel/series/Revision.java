package io.busbar.kernel.series;

import java.util.List;

/**
 * What some arriving values would change. The counts are of values as given, not of intervals.
 *
 * @param runs the values that are new or that correct another
 * @param unchanged values equal to those held, or outranked by a higher version
 */
public record Revision<T>(List<Run<T>> runs, int added, int corrected, int unchanged) {}
