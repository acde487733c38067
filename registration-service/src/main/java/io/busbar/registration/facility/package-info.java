/** Registering and correcting facilities, recording their elections, and asking about them. */
@NullMarked
package io.busbar.registration.facility;

import org.jspecify.annotations.NullMarked;
