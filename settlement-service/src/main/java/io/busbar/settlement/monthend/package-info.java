/** The month-end meter correction, which tells direct charging from load. */
@NullMarked
package io.busbar.settlement.monthend;

import org.jspecify.annotations.NullMarked;
