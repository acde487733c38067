/** Text for people at a terminal. */
@NullMarked
package io.busbar.launcher.terminal;

import org.jspecify.annotations.NullMarked;
