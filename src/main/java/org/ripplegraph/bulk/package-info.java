/** Whole databases: written from memory or from Spark's files, and read back. */
@NullMarked
package org.ripplegraph.bulk;

import org.jspecify.annotations.NullMarked;
