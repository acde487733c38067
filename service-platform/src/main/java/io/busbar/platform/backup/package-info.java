/** Moves the whole log out of one database and into another. */
@NullMarked
package io.busbar.platform.backup;

import org.jspecify.annotations.NullMarked;
