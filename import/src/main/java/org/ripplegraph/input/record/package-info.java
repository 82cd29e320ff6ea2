/** What readers produce, and where it goes. */
@NullMarked
package org.ripplegraph.input.record;

import org.jspecify.annotations.NullMarked;
