/** The command line, and all three services in one process on an embedded database. */
@NullMarked
package io.busbar.launcher;

import org.jspecify.annotations.NullMarked;
