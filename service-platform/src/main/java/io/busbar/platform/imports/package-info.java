/** Takes one file into the log, whole or not at all, and says what happened. */
@NullMarked
package io.busbar.platform.imports;

import org.jspecify.annotations.NullMarked;
