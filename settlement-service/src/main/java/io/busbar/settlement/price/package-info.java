/** PJM's prices, kept as published for any node, whether or not a resource lies there. */
@NullMarked
package io.busbar.settlement.price;

import org.jspecify.annotations.NullMarked;
