/** Dispatch's pages. They only read; their forms send to the API. */
@NullMarked
package io.busbar.dispatch.console;

import org.jspecify.annotations.NullMarked;
