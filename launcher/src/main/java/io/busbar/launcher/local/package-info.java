/** Busbar on one machine: its data folder and its single process. */
@NullMarked
package io.busbar.launcher.local;

import org.jspecify.annotations.NullMarked;
