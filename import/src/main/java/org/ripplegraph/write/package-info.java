/** Fills a graph: in bulk the first time, and by merging after that. Both give the same graph. */
@NullMarked
package org.ripplegraph.write;

import org.jspecify.annotations.NullMarked;
