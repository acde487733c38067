/** What PJM awards, commits, instructs and assigns, and what resources report. */
@NullMarked
package io.busbar.kernel.dispatch;

import org.jspecify.annotations.NullMarked;
