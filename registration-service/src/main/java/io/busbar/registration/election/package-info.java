/** Which classification a facility may elect, and with how much notice. Plain rules. */
@NullMarked
package io.busbar.registration.election;

import org.jspecify.annotations.NullMarked;
