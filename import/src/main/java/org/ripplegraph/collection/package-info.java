/** The tweets of one import in memory, with every record accounted for. */
@NullMarked
package org.ripplegraph.collection;

import org.jspecify.annotations.NullMarked;
