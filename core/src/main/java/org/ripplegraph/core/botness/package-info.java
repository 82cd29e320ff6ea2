/** Estimates botness from a profile, with forests that are plain data. */
@NullMarked
package org.ripplegraph.core.botness;

import org.jspecify.annotations.NullMarked;
