/** Training, evaluating and loading the local bot scorer. */
@NullMarked
package org.ripplegraph.botness;

import org.jspecify.annotations.NullMarked;
