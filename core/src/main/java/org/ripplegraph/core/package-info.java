/** The mathematics of Ripplegraph. It knows no database and does no I/O. */
@NullMarked
package org.ripplegraph.core;

import org.jspecify.annotations.NullMarked;
