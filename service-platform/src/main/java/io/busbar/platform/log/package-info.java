/** The event log: how events are stored, chained, appended and read. */
@NullMarked
package io.busbar.platform.log;

import org.jspecify.annotations.NullMarked;
