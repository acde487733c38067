/** The one JSON dialect of the log, the API and the command line. */
@NullMarked
package io.busbar.platform.json;

import org.jspecify.annotations.NullMarked;
