/** What follows for a resource from its registration: its capacity value and its obligations. */
@NullMarked
package io.busbar.registration.resource;

import org.jspecify.annotations.NullMarked;
