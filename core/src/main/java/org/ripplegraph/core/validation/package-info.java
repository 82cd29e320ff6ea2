/** Checks the model against cascades whose true shape is known, and fits it to them. */
@NullMarked
package org.ripplegraph.core.validation;

import org.jspecify.annotations.NullMarked;
