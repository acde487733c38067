/** The ways in: what the requests and the files of all kinds have in common. */
@NullMarked
package io.busbar.dispatch.entry;

import org.jspecify.annotations.NullMarked;
