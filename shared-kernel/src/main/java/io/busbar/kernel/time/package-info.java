/** Market time: operating days, five-minute intervals and Eastern Prevailing Time. */
@NullMarked
package io.busbar.kernel.time;

import org.jspecify.annotations.NullMarked;
