/** Day-ahead awards. */
@NullMarked
package io.busbar.dispatch.award;

import org.jspecify.annotations.NullMarked;
