/** The subcommands of {@code busbar}. */
@NullMarked
package io.busbar.launcher.command;

import org.jspecify.annotations.NullMarked;
