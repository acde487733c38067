/** The command line's side of the HTTP API. */
@NullMarked
package io.busbar.launcher.client;

import org.jspecify.annotations.NullMarked;
