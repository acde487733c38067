/** The user's rates for tariff charges: setting, withdrawing and listing them. */
@NullMarked
package io.busbar.settlement.rate;

import org.jspecify.annotations.NullMarked;
