/** Facilities, their elections, and the resources that follow from both. */
@NullMarked
package io.busbar.kernel.facility;

import org.jspecify.annotations.NullMarked;
