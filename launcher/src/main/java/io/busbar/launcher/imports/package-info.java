/** Commands that bring files in. */
@NullMarked
package io.busbar.launcher.imports;

import org.jspecify.annotations.NullMarked;
