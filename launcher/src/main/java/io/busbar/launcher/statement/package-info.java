/** Commands that print statements and explain them. */
@NullMarked
package io.busbar.launcher.statement;

import org.jspecify.annotations.NullMarked;
