/** What PJM asks of a resource because of what it is. Plain rules. */
@NullMarked
package io.busbar.registration.obligation;

import org.jspecify.annotations.NullMarked;
