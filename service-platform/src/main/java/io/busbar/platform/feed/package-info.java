/** The published events as CloudEvents, for other teams to build on. */
@NullMarked
package io.busbar.platform.feed;

import org.jspecify.annotations.NullMarked;
