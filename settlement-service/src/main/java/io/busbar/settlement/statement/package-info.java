/** Statements: what the engine's results add up to, for a period and a position in the log. */
@NullMarked
package io.busbar.settlement.statement;

import org.jspecify.annotations.NullMarked;
