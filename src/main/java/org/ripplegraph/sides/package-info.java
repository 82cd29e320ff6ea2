/** Sides from a lexicon, from seeds and from the network. */
@NullMarked
package org.ripplegraph.sides;

import org.jspecify.annotations.NullMarked;
