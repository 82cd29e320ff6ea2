/** Searching tweets, and what lies below those that are found. */
@NullMarked
package org.ripplegraph.procedures.story;

import org.jspecify.annotations.NullMarked;
