/** The header Idempotency-Key: the same key and request gives the first answer. */
@NullMarked
package io.busbar.platform.idempotency;

import org.jspecify.annotations.NullMarked;
