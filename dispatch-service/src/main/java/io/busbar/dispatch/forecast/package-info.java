/** Forecasts of a component's output, and the plan for its storage. */
@NullMarked
package io.busbar.dispatch.forecast;

import org.jspecify.annotations.NullMarked;
