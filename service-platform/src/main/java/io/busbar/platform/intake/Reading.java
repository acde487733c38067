package io.busbar.platform.intake;

import io.busbar.kernel.time.DayRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read.
 *
 * @param period the operating days that its rows touch, if they have times
 * @param notes one line each on format, times, dates, numbers, units, and what was not read
 */
public record Reading(FileKind kind, int rows, @Nullable DayRange period, List<String> notes) {}
