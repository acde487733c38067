/** What every event has, and the catalogue of those that are published. */
@NullMarked
package io.busbar.kernel.event;

import org.jspecify.annotations.NullMarked;
