/** Accounts that act together. */
@NullMarked
package org.ripplegraph.procedures.coordination;

import org.jspecify.annotations.NullMarked;
