/** Effective nameplate, ELCC classes and capacity values. Plain rules. */
@NullMarked
package io.busbar.registration.capacity;

import org.jspecify.annotations.NullMarked;
