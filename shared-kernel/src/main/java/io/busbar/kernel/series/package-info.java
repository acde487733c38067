/** Values that vary by five-minute interval, and how later ones correct earlier ones. */
@NullMarked
package io.busbar.kernel.series;

import org.jspecify.annotations.NullMarked;
