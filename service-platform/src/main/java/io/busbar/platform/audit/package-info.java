/** Proves that the log is as it was written, and tells who changed what. */
@NullMarked
package io.busbar.platform.audit;

import org.jspecify.annotations.NullMarked;
