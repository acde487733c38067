package io.busbar.platform;

import io.busbar.kernel.event.BusbarEvent;
import java.util.List;

/**
 * Declares that this process hosts a service.
 *
 * @param indexed the events that its {@code EventIndex} keeps track of
 */
public record ServiceDefinition(Service service, List<Class<? extends BusbarEvent>> indexed) {}
