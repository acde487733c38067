/** Where PJM would want a resource to be: desired MW and tracking MW. */
@NullMarked
package io.busbar.settlement.basepoint;

import org.jspecify.annotations.NullMarked;
