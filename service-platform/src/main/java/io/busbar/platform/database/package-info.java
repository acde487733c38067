/** The database's schemas. */
@NullMarked
package io.busbar.platform.database;

import org.jspecify.annotations.NullMarked;
