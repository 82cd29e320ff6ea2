/** How far results depend on the choice of model. */
@NullMarked
package org.ripplegraph.procedures.robustness;

import org.jspecify.annotations.NullMarked;
