/** Ids, numbers and dates as files spell them. */
@NullMarked
package org.ripplegraph.input.value;

import org.jspecify.annotations.NullMarked;
