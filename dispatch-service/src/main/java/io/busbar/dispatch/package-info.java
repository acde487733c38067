/** Offers, and what PJM awards, commits, instructs and assigns. */
@NullMarked
package io.busbar.dispatch;

import org.jspecify.annotations.NullMarked;
