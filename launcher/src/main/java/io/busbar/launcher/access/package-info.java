/** Tokens, and signing a browser in. */
@NullMarked
package io.busbar.launcher.access;

import org.jspecify.annotations.NullMarked;
