/** The rule must-offer: what a capacity resource has to offer day-ahead. */
@NullMarked
package io.busbar.dispatch.mustoffer;

import org.jspecify.annotations.NullMarked;
