/** Named API tokens. They are events, because the log is all that the services share. */
@NullMarked
package io.busbar.platform.access.token;

import org.jspecify.annotations.NullMarked;
