/** Settlement as a pure function of events: the engine's entry points and its results. */
@NullMarked
package io.busbar.settlement.engine;

import org.jspecify.annotations.NullMarked;
