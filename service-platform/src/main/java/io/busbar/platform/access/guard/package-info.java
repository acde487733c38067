/** The filter chain that every request passes: who is asking, and whether from Busbar's own pages. */
@NullMarked
package io.busbar.platform.access.guard;

import org.jspecify.annotations.NullMarked;
