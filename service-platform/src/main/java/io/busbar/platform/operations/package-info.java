/** What those who run Busbar need: health, metrics, logs, and a service as a process of its own. */
@NullMarked
package io.busbar.platform.operations;

import org.jspecify.annotations.NullMarked;
