/** Disputes: their life cycle, the values that they propose, and their replay. */
@NullMarked
package io.busbar.settlement.dispute;

import org.jspecify.annotations.NullMarked;
