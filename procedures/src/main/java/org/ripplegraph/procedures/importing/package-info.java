/** Merging records into a graph that exists. */
@NullMarked
package org.ripplegraph.procedures.importing;

import org.jspecify.annotations.NullMarked;
