package io.busbar.platform.log;

import io.busbar.kernel.event.BusbarEvent;
import java.util.List;

/** As a bean, declares events that are stored in the log but not published. */
public record InternalEvents(List<Class<? extends BusbarEvent>> types) {}
