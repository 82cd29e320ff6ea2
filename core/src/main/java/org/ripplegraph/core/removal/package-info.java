/** What must stay out of a store. */
@NullMarked
package org.ripplegraph.core.removal;

import org.jspecify.annotations.NullMarked;
