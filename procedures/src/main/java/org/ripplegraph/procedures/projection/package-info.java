/** The graph's tweets, users and cascades in primitive arrays, which is what heavy work reads. */
@NullMarked
package org.ripplegraph.procedures.projection;

import org.jspecify.annotations.NullMarked;
