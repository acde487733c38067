/** Energy bought and sold at the node's prices, and the quantities behind it. */
@NullMarked
package io.busbar.settlement.energy;

import org.jspecify.annotations.NullMarked;
