/** Gives a study's users their follows. */
@NullMarked
package org.ripplegraph.follows;

import org.jspecify.annotations.NullMarked;
