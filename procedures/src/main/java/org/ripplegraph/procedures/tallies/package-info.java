/** Counting and ranking from the projection, for the named queries to build on. */
@NullMarked
package org.ripplegraph.procedures.tallies;

import org.jspecify.annotations.NullMarked;
