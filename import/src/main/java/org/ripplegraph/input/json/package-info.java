/** Cuts JSON files into records, and parses the fields that a reader wants. */
@NullMarked
package org.ripplegraph.input.json;

import org.jspecify.annotations.NullMarked;
