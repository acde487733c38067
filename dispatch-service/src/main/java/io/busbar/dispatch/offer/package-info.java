/** Offers, and the rules offer-curve, offer-mode and offer-window. */
@NullMarked
package io.busbar.dispatch.offer;

import org.jspecify.annotations.NullMarked;
