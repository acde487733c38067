package io.busbar.platform.intake.series;

import io.busbar.kernel.series.Run;
import java.time.LocalDate;
import java.util.List;

/** What one file gives for one series on one day, in time order and with no overlaps, and the lines that it came from. */
public record DayValues<K, T>(K key, LocalDate day, List<Run<T>> runs, int firstLine, int lastLine) {}
