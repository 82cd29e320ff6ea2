/** Sides from who retweets whom. docs/network.md has the method. */
@NullMarked
package org.ripplegraph.core.network;

import org.jspecify.annotations.NullMarked;
