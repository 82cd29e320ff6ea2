/** The access to the graph that all procedures share. */
@NullMarked
package org.ripplegraph.procedures.graph;

import org.jspecify.annotations.NullMarked;
