/** Offers, their curves, and which version counts for an hour. */
@NullMarked
package io.busbar.kernel.offer;

import org.jspecify.annotations.NullMarked;
