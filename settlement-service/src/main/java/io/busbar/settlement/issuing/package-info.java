/** Numbered, immutable versions of an owner's statement, and the rule {@code resettlement}. */
@NullMarked
package io.busbar.settlement.issuing;

import org.jspecify.annotations.NullMarked;
