/** Gathers a file's values into one batch for each series and day, in bounded memory. */
@NullMarked
package io.busbar.platform.intake.series;

import org.jspecify.annotations.NullMarked;
