/** Commands that ask registration and dispatch. */
@NullMarked
package io.busbar.launcher.query;

import org.jspecify.annotations.NullMarked;
