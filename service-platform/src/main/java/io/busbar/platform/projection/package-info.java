/** Tables that services build from the log, and can build again. */
@NullMarked
package io.busbar.platform.projection;

import org.jspecify.annotations.NullMarked;
