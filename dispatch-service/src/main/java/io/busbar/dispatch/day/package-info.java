/** One resource's operating day: what the rules of dispatch read, and how it is loaded. */
@NullMarked
package io.busbar.dispatch.day;

import org.jspecify.annotations.NullMarked;
