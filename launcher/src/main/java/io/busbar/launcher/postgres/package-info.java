/** The embedded PostgreSQL server: durable, password-protected and on loopback. */
@NullMarked
package io.busbar.launcher.postgres;

import org.jspecify.annotations.NullMarked;
