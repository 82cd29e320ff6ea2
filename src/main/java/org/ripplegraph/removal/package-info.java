/** Takes people's data out of a store. */
@NullMarked
package org.ripplegraph.removal;

import org.jspecify.annotations.NullMarked;
