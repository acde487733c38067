/** What every service knows of facilities and rule parameters. */
@NullMarked
package io.busbar.platform.fleet;

import org.jspecify.annotations.NullMarked;
