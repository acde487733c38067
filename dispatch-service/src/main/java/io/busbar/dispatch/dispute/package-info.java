/** Records the instructions of the disputes that settlement accepts. */
@NullMarked
package io.busbar.dispatch.dispute;

import org.jspecify.annotations.NullMarked;
