/** What all services need and none owns. It holds no market rule. */
@NullMarked
package io.busbar.platform;

import org.jspecify.annotations.NullMarked;
