/** The commands for disputes and their evidence bundles. */
@NullMarked
package io.busbar.launcher.dispute;

import org.jspecify.annotations.NullMarked;
