/** An administrator's overrides of the dates and settings that the rules read. */
@NullMarked
package io.busbar.settlement.parameter;

import org.jspecify.annotations.NullMarked;
