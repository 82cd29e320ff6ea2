/** Files into a store: by building it, or by merging into it. */
@NullMarked
package org.ripplegraph.importing;

import org.jspecify.annotations.NullMarked;
