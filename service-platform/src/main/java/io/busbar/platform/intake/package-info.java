/** The one way in for files: what kind each is, and its rows as typed values. Plain Java. */
@NullMarked
package io.busbar.platform.intake;

import org.jspecify.annotations.NullMarked;
