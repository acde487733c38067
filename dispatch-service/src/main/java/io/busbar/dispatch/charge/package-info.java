/** The state of charge that a day's schedule would lead to. */
@NullMarked
package io.busbar.dispatch.charge;

import org.jspecify.annotations.NullMarked;
