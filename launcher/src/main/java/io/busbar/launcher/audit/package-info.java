/** Commands that prove, show, rebuild and move the log. */
@NullMarked
package io.busbar.launcher.audit;

import org.jspecify.annotations.NullMarked;
