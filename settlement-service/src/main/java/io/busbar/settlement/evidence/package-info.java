/** A dispute's evidence bundle: how it is made, and how it is checked with no database. */
@NullMarked
package io.busbar.settlement.evidence;

import org.jspecify.annotations.NullMarked;
