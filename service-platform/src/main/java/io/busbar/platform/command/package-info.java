/** Commands: how they reach their aggregates, whole or not at all. */
@NullMarked
package io.busbar.platform.command;

import org.jspecify.annotations.NullMarked;
