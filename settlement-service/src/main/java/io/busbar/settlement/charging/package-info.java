/** Charging energy, dispatched or not, and the tariff charges that turn on the difference. */
@NullMarked
package io.busbar.settlement.charging;

import org.jspecify.annotations.NullMarked;
