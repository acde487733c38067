/** The one writer of CSV and xlsx. Text that goes out through it can never become a formula. */
@NullMarked
package io.busbar.platform.export;

import org.jspecify.annotations.NullMarked;
