/** Issued statements, and PJM's bills. */
@NullMarked
package io.busbar.kernel.billing;

import org.jspecify.annotations.NullMarked;
