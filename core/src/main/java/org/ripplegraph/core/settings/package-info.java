/** The settings of an analysis, and how they are read from a map of keys. */
@NullMarked
package org.ripplegraph.core.settings;

import org.jspecify.annotations.NullMarked;
