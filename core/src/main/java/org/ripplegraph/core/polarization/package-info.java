/** The polarization map: where each side stands in influence and botness. */
@NullMarked
package org.ripplegraph.core.polarization;

import org.jspecify.annotations.NullMarked;
