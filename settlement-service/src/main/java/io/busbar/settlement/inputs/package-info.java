/** What the rules read: one resource's day folded from events, and what it lacks. */
@NullMarked
package io.busbar.settlement.inputs;

import org.jspecify.annotations.NullMarked;
