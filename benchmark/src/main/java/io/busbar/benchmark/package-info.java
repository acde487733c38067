/** Busbar against what a team would otherwise build. It is no part of the tests. */
@NullMarked
package io.busbar.benchmark;

import org.jspecify.annotations.NullMarked;
