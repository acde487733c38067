/** PJM's bills, and how they compare with Busbar's amounts. */
@NullMarked
package io.busbar.settlement.bill;

import org.jspecify.annotations.NullMarked;
