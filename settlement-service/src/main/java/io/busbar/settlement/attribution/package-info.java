/** What changed between two statements, and which correction caused each dollar of it. */
@NullMarked
package io.busbar.settlement.attribution;

import org.jspecify.annotations.NullMarked;
