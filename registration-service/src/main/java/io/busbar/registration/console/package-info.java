/** Registration's pages. They only read; their forms send to the API. */
@NullMarked
package io.busbar.registration.console;

import org.jspecify.annotations.NullMarked;
