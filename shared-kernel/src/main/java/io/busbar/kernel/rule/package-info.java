/** The catalogue of market rules, their dated parameters, and how they refuse or warn. */
@NullMarked
package io.busbar.kernel.rule;

import org.jspecify.annotations.NullMarked;
