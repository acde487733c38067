/** The commands for issued statements, their differences and PJM's bill. */
@NullMarked
package io.busbar.launcher.history;

import org.jspecify.annotations.NullMarked;
