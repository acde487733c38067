/** Tariff charges and the user's rates for them. */
@NullMarked
package io.busbar.kernel.tariff;

import org.jspecify.annotations.NullMarked;
