/** The monthly quantities that a distribution utility reports for the meter correction. */
@NullMarked
package io.busbar.settlement.utility;

import org.jspecify.annotations.NullMarked;
