/** Who follows whom. */
@NullMarked
package org.ripplegraph.core.follows;

import org.jspecify.annotations.NullMarked;
