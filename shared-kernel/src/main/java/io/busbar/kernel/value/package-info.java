/** Exact numbers and keywords. */
@NullMarked
package io.busbar.kernel.value;

import org.jspecify.annotations.NullMarked;
