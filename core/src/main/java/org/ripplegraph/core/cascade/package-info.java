/** Influence and the other expectations over every tree that a cascade could have been. */
@NullMarked
package org.ripplegraph.core.cascade;

import org.jspecify.annotations.NullMarked;
