package io.busbar.kernel.facility;

import io.busbar.kernel.meter.Channel;
import org.jspecify.annotations.Nullable;

/**
 * An account in PJM's Power Meter, and what it measures.
 *
 * @param component the co-located component that it meters, or null for the whole facility
 */
public record MeterAccount(String id, @Nullable String component, Channel channel) {}
