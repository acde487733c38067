/** Who is calling, and what they may do and see. */
@NullMarked
package io.busbar.platform.access;

import org.jspecify.annotations.NullMarked;
