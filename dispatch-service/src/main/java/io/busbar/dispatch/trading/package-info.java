/** The aggregate of a day's offers and awards. */
@NullMarked
package io.busbar.dispatch.trading;

import org.jspecify.annotations.NullMarked;
