/** Commitments: the stretches for which PJM or the owner put a unit on line. */
@NullMarked
package io.busbar.dispatch.commitment;

import org.jspecify.annotations.NullMarked;
