/** Reads files of any known format into tweets. Nothing under this package knows of Neo4j. */
@NullMarked
package org.ripplegraph.input;

import org.jspecify.annotations.NullMarked;
