/** Facilities, their classification, capacity value and obligations. */
@NullMarked
package io.busbar.registration;

import org.jspecify.annotations.NullMarked;
