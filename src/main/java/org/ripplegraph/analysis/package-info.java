/** Brings a graph's results up to date. */
@NullMarked
package org.ripplegraph.analysis;

import org.jspecify.annotations.NullMarked;
