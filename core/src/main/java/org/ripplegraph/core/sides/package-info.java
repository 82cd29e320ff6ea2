/** Sides from who retweets whom, and the map of where each stands. */
@NullMarked
package org.ripplegraph.core.sides;

import org.jspecify.annotations.NullMarked;
