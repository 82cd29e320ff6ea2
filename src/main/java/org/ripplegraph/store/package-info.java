/** The life cycle of a study's folder, and graphs that are embedded or on a server. */
@NullMarked
package org.ripplegraph.store;

import org.jspecify.annotations.NullMarked;
