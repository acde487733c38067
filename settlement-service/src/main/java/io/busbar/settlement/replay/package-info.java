/** Statements recomputed from the log's own rows, with no projection and no cache. */
@NullMarked
package io.busbar.settlement.replay;

import org.jspecify.annotations.NullMarked;
