/**
 * Whether a comparison of groups survives the choice of model, and a comparison at equal audience.
 */
@NullMarked
package org.ripplegraph.core.robustness;

import org.jspecify.annotations.NullMarked;
