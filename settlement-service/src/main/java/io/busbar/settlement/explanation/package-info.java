/** Amounts and the trees that explain them, built together in one pass. */
@NullMarked
package io.busbar.settlement.explanation;

import org.jspecify.annotations.NullMarked;
