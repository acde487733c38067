/** Meter values, prices and rates; the settlement rules; statements and disputes. */
@NullMarked
package io.busbar.settlement;

import org.jspecify.annotations.NullMarked;
