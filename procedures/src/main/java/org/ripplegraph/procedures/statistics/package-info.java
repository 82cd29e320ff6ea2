/** Functions for Cypher. */
@NullMarked
package org.ripplegraph.procedures.statistics;

import org.jspecify.annotations.NullMarked;
