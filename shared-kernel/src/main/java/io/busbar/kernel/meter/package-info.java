/** Meter values, and the figures that a utility reports. */
@NullMarked
package io.busbar.kernel.meter;

import org.jspecify.annotations.NullMarked;
