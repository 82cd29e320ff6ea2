/** The names in the graph, and how tweets and profiles become properties. */
@NullMarked
package org.ripplegraph.schema;

import org.jspecify.annotations.NullMarked;
