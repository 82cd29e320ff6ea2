/** Tables of tweets: which tool wrote one, and what its rows mean. */
@NullMarked
package org.ripplegraph.input.layout;

import org.jspecify.annotations.NullMarked;
