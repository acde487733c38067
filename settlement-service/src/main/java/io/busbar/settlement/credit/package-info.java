/** Credits for following PJM's instructions away from economic dispatch. */
@NullMarked
package io.busbar.settlement.credit;

import org.jspecify.annotations.NullMarked;
