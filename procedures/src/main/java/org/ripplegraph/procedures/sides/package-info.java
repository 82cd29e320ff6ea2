/** The two sides of a debate. */
@NullMarked
package org.ripplegraph.procedures.sides;

import org.jspecify.annotations.NullMarked;
