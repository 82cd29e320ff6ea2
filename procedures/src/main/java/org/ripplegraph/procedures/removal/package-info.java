/** Taking tweets and accounts out, and mending the graph. */
@NullMarked
package org.ripplegraph.procedures.removal;

import org.jspecify.annotations.NullMarked;
