/** Signing a browser in and out, with no session on any server. */
@NullMarked
package io.busbar.platform.access.browser;

import org.jspecify.annotations.NullMarked;
