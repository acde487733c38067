/** File formats, each turned into lines of text cells. Nothing here knows what the cells mean. */
@NullMarked
package io.busbar.platform.intake.format;

import org.jspecify.annotations.NullMarked;
