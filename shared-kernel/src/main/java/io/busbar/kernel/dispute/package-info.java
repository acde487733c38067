/** Disputes of issued statements, and the values that they propose. */
@NullMarked
package io.busbar.kernel.dispute;

import org.jspecify.annotations.NullMarked;
