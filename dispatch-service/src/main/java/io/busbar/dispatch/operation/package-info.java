/** What happens in real time, and what is expected of it: instructions, assignments and telemetry. */
@NullMarked
package io.busbar.dispatch.operation;

import org.jspecify.annotations.NullMarked;
