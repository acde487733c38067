/** Locational marginal prices. */
@NullMarked
package io.busbar.kernel.price;

import org.jspecify.annotations.NullMarked;
