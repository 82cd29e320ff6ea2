/** Hashtag lexicons. */
@NullMarked
package org.ripplegraph.input.sides;

import org.jspecify.annotations.NullMarked;
