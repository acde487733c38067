/** The audit trail: who changed what, from which value to which. */
@NullMarked
package io.busbar.platform.trail;

import org.jspecify.annotations.NullMarked;
