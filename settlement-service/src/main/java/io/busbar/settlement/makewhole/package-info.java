/** Make-whole: the credits that keep a resource from losing money by doing as PJM schedules. */
@NullMarked
package io.busbar.settlement.makewhole;

import org.jspecify.annotations.NullMarked;
