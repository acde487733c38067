/** The console's layout, formats and error pages, and the pages that every service serves. */
@NullMarked
package io.busbar.platform.console;

import org.jspecify.annotations.NullMarked;
