/** Spread: all that lies below a tweet, through retweets, quotes and replies. */
@NullMarked
package org.ripplegraph.core.spread;

import org.jspecify.annotations.NullMarked;
