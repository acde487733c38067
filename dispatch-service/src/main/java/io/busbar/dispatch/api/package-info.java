/** The HTTP API of dispatch. */
@NullMarked
package io.busbar.dispatch.api;

import org.jspecify.annotations.NullMarked;
