/** Meter values: recorded one at a time or from files, corrected, and withdrawn. */
@NullMarked
package io.busbar.settlement.meter;

import org.jspecify.annotations.NullMarked;
