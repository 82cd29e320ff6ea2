/** Tweets and profiles as values, and the rules that make any order of import give one result. */
@NullMarked
package org.ripplegraph.core.tweet;

import org.jspecify.annotations.NullMarked;
