/** Settlement's pages. They only read; their forms send to the API. */
@NullMarked
package io.busbar.settlement.console;

import org.jspecify.annotations.NullMarked;
